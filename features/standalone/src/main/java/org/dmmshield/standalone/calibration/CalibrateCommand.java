package org.dmmshield.standalone.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Display;
import org.dmmshield.support.Guidance;
import org.dmmshield.support.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Walks a person through the calibration of one scale: questions on standard error, answers on standard input. */
@Command(
        name = "run",
        description = "Calibrates one scale, step by step.",
        customSynopsis = "${COMMAND-FULL-NAME} --scale NAME [OPTIONS]")
final class CalibrateCommand extends StoreCommand {
    @Option(names = "--scale", paramLabel = "NAME", required = true, description = "In any letter case.")
    private Scale scale = Scale.VoltageDC5;

    @Option(names = "--note", paramLabel = "TEXT", description = "Kept with the calibration in the history.")
    private String note = "";

    private final BufferedReader answers;

    CalibrateCommand(Terminal terminal) {
        super(terminal);
        answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    }

    @Override
    SimulatedInput bench() {
        return SimulatedInput.steady(scale);
    }

    @Override
    int run(Session session, CalibrationStore store)
            throws ShieldException, CalibrationException, InterruptedException {
        // With nothing unsaved this only checks the note, before the work and not after it.
        store.save(note, Progress.NONE);
        Consumer<Double> connect = value -> {};
        if (shield.isSimulated()) {
            terminal.tell("The shield is simulated: each value that you give is put on its probes.");
            Simulation simulation = session.service(Simulation.class);
            connect = value -> simulation.apply(Signal.constant(value, scale.unit()));
        }
        CalibrationReport outcome;
        try (CalibrationRun run = session.service(Calibrator.class).start(scale)) {
            while (!run.missing().isEmpty()) {
                take(
                        run,
                        connect,
                        scale.unit() == Unit.OHM ? store.bus().shield().leadResistance() : 0);
            }
            outcome = run.finish();
        }
        print(outcome);
        List<GainChange> doubts = store.gainChanges(Map.of(scale, outcome.after()));
        doubts.forEach(doubt -> warn(doubt.sentence()));
        if (!isYes(ask("Save it on the board? [y/N]")) || !(doubts.isEmpty() || confirmsGain())) {
            terminal.tell("Not saved.");
            return ExitCode.OK;
        }
        return report(store.save(note, writing()));
    }

    private void take(CalibrationRun run, Consumer<Double> connect, double zero)
            throws ShieldException, CalibrationException, InterruptedException {
        Point point = run.missing().get(0);
        String answer = ask(Guidance.connect(scale, point)
                + (point == Point.ZERO ? " Then press Enter." : " Then enter its exact value."));
        try {
            double reference = point == Point.ZERO ? zero : Quantity.parse(answer, scale.unit());
            connect.accept(reference);
            PointResult result = point == Point.ZERO
                    ? run.takeZero(progress("Measuring"))
                    : run.take(point, reference, scale.unit(), progress("Measuring"));
            terminal.tell("Measured " + Display.value(result.measured(), scale) + " without calibration.");
        } catch (IllegalArgumentException | CalibrationException e) {
            if (!run.renew()) {
                throw new CalibrationException(String.valueOf(e.getMessage()));
            }
            terminal.complain(String.valueOf(e.getMessage()));
        }
    }

    private void print(CalibrationReport report) {
        RunTable.of(report).forEach(terminal::print);
        // If the save fails, this line can be imported later.
        terminal.print(
                scale + ", " + report.after().mult() + ", " + report.after().add());
    }

    /** A script that does not expect this question has ended by now, and its yes stands. A person's Ctrl-D is a no. */
    private boolean confirmsGain() {
        return answerTo(
                        "That gain is unusual, and every reading on this scale will follow it. Save it all the same? [y/N]")
                .map(CalibrateCommand::isYes)
                .orElseGet(() -> !isTyped());
    }

    /** Java's own console would also need standard output to be a terminal, or on some versions neither. */
    private static boolean isTyped() {
        try {
            return Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts|tty|console).*");
        } catch (IOException pipeOrNoSuchDevice) {
            return false;
        }
    }

    private static boolean isYes(String answer) {
        return answer.matches("(?i)y|yes");
    }

    private String ask(String question) {
        return answerTo(question)
                .orElseThrow(() -> new BadInput("The input ended before the run did. Nothing was changed."));
    }

    private Optional<String> answerTo(String question) {
        terminal.tell(question);
        try {
            return Optional.ofNullable(answers.readLine()).map(String::strip);
        } catch (IOException e) {
            throw new Failure("Cannot read standard input", e);
        }
    }
}
