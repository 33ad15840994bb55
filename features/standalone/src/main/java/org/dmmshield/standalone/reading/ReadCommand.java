package org.dmmshield.standalone.reading;

import java.util.concurrent.Callable;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Takes a number of readings. */
@Command(
        name = "read",
        description = "Takes one reading, or --count of them.",
        customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS]")
public final class ReadCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReadingOptions readings = new ReadingOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    public ReadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ReadingPrinter printer = readings.printer(1);
        try (Session session =
                shield.open(terminal, SimulatedInput.steady(readings.range()).suiting(printer.analysis()))) {
            return printer.print(session, terminal);
        }
    }
}
