package org.dmmshield.standalone.calibration;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Lists a board's history. */
@Command(
        name = "history",
        description = "Lists the calibrations that were saved or seen here.",
        customSynopsis = CalibrationCommands.OPTIONS)
final class HistoryCommand extends StoreCommand {
    private static final String INDENT = "      ";

    @Option(names = "--reports", description = "Add who made each save, from where, and its runs' points and errors.")
    private boolean reports;

    HistoryCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Session session, CalibrationStore store) throws ShieldException {
        List<SavedCalibration> history = store.history();
        Calibration board = store.current();
        Map<Scale, Coefficients> sound = new HashMap<>(board.user().orElse(Map.of()));
        sound.keySet().removeAll(board.damagedScales());
        for (SavedCalibration saved : history) {
            boolean onBoard = saved.coefficients().equals(sound);
            terminal.print(String.format(
                            Locale.ROOT,
                            "%4d  %s  %-12s  %s",
                            saved.number(),
                            saved.time().truncatedTo(ChronoUnit.SECONDS),
                            onBoard ? "on the board" : "",
                            Texts.oneLine(saved.note()))
                    .stripTrailing());
            if (reports) {
                saved.report().ifPresentOrElse(this::print, () -> terminal.print(INDENT + "No report."));
            }
        }
        return ExitCode.OK;
    }

    private void print(SaveReport report) {
        String scales = report.scales().size() == Scale.values().length
                ? "all scales"
                : report.scales().stream().map(Scale::name).collect(Collectors.joining(", "));
        terminal.print(INDENT
                + Texts.oneLine(
                        report.summary() + ", on shield " + Texts.quote(report.shield()) + ": " + scales + "."));
        for (CalibrationReport run : report.runs()) {
            terminal.print(INDENT + run.scale() + ", calibrated " + run.time().truncatedTo(ChronoUnit.SECONDS));
            RunTable.of(run).forEach(line -> terminal.print(INDENT + line));
        }
    }
}
