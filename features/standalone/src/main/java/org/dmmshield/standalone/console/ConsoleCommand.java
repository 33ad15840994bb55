package org.dmmshield.standalone.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Digilent's commands and SCPI on standard input and output. */
@Command(
        name = "console",
        description = "Answers Digilent's commands and SCPI until the input ends. Type help.",
        customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS]")
public final class ConsoleCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    public ConsoleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        try (Session session =
                shield.open(terminal, SimulatedInput.steady(Scale.VoltageDC5).forAnyScale())) {
            CalibrationStore store = session.service(CalibrationStore.class);
            session.service(Consoles.class)
                    .converse(
                            shield.name(),
                            terminal.in(),
                            session.atClose(new Output(terminal.out())),
                            terminal::complain);
            warnOfUnsaved(store);
        } catch (IOException e) {
            if (!Terminal.isBrokenPipe(e)) {
                throw new Failure("Cannot go on with standard input and output", e);
            }
        }
        return ExitCode.OK;
    }

    private void warnOfUnsaved(CalibrationStore store) {
        try {
            if (!store.current().unsaved().isEmpty()) {
                terminal.complain("warning: New coefficients were not saved, and are gone. "
                        + "DMMSaveEPROM or CALibration:STORe would have kept them.");
            }
        } catch (ShieldException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    /** Falls silent when the session closes, so that Ctrl-C is not reported as a fault. */
    private static final class Output extends FilterOutputStream {
        private volatile boolean closed;

        Output(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!closed) {
                out.write(bytes, offset, length);
            }
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
