package org.dmmshield.standalone.check;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.output.Json;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks a board and its wiring, and prints the report. */
@Command(
        name = "check",
        description = "Checks a board and its wiring, step by step.",
        customSynopsis = "${COMMAND-FULL-NAME} [--format text|json] [--report FILE] [OPTIONS]")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), or json for one object.")
    private Format format = Format.TEXT;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write the report to this file.")
    private Optional<Path> file = Optional.empty();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    private final Terminal terminal;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (format == Format.CSV) {
            throw new BadInput("--format", "A report is text or json.");
        }
        Optional<Path> eeprom = command.findOption("--sim-eeprom").getValue();
        Optional<ReportFile> copy = file.map(path -> new ReportFile(path, eeprom));
        try (Session session =
                shield.open(terminal, SimulatedInput.steady(Scale.VoltageDC5).forAnyScale())) {
            CheckRun run = session.atClose(session.service(Checker.class).start());
            Optional<Simulation> simulation =
                    shield.isSimulated() ? Optional.of(session.service(Simulation.class)) : Optional.empty();
            try {
                new CheckDialogue(terminal, run, simulation).complete();
            } finally {
                // Also after a time-out: the steps so far were a person's work.
                print(run.report(), copy);
            }
            return run.report().verdict() == Verdict.FAULTY ? ExitCode.SOFTWARE : ExitCode.OK;
        } catch (ShieldException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    private void print(CheckReport report, Optional<ReportFile> copy) {
        String text = format == Format.JSON ? Json.line(report.fields()) + "\n" : report.text();
        text.lines().forEach(terminal::print);
        copy.ifPresent(target -> target.write(text));
    }
}
