package org.dmmshield.panel;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SavedCalibration;

/** A board's coefficients, its history and its runs, as JSON. */
final class CalibrationSheet {
    /** What has become of a run's result. */
    private enum Fate {
        UNSAVED,
        SAVED,
        NOT_IN_USE
    }

    private CalibrationSheet() {}

    /** The details are each save's report and each scale's date. */
    static Json of(CalibrationStore store, boolean details) throws ShieldException {
        List<SavedCalibration> saves = store.history();
        Calibration board = store.current();
        Map<Scale, Instant> dates = details ? store.calibrationDates() : Map.of();
        List<Json> history = new ArrayList<>();
        for (SavedCalibration saved : saves) {
            history.add(new Json()
                    .with("number", saved.number())
                    .with("time", saved.time().toEpochMilli())
                    .with("note", saved.note())
                    .with("gainChanges", gainChanges(store, saved.coefficients()))
                    .with("report", saved.report().filter(report -> details).map(report -> save(report, board))));
        }
        List<Json> reports = new ArrayList<>();
        for (CalibrationReport report : store.runs()) {
            reports.add(report(report, board).with("warning", warning(store, report)));
        }
        return new Json()
                .with("serial", board.serial())
                .with("fingerprint", Fingerprint.of(board))
                .with(
                        "scales",
                        Arrays.stream(Scale.values())
                                .map(scale -> scale(board, scale)
                                        .with(
                                                "calibrated",
                                                Optional.ofNullable(dates.get(scale))
                                                        .map(Instant::toEpochMilli)))
                                .toList())
                .with("history", history)
                .with("reports", reports)
                .with("gainChanges", gainChanges(store, board.unsaved()));
    }

    /** Returns the gains that a person should confirm before they are saved, if there are any. */
    static Optional<List<Json>> gainChanges(CalibrationStore store, Map<Scale, Coefficients> coefficients)
            throws ShieldException {
        List<Json> changes = store.gainChanges(coefficients).stream()
                .map(change -> new Json()
                        .with("scale", change.scale())
                        .with("percent", change.percent())
                        .with("sentence", change.sentence()))
                .toList();
        return changes.isEmpty() ? Optional.empty() : Optional.of(changes);
    }

    static Optional<String> warning(CalibrationStore store, CalibrationReport report) throws ShieldException {
        return store.gainChanges(Map.of(report.scale(), report.after())).stream()
                .map(GainChange::sentence)
                .findFirst();
    }

    static Json run(Scale scale, List<PointResult> accepted) {
        return new Json()
                .with("scale", scale)
                .with(
                        "points",
                        accepted.stream()
                                .map(result -> new Json()
                                        .with("point", result.point())
                                        .with("reference", result.reference())
                                        .with("measured", result.measured()))
                                .toList());
    }

    private static Json scale(Calibration board, Scale scale) {
        return new Json()
                .with("scale", scale)
                .with("source", board.source(scale))
                .with("user", board.user().map(block -> block.get(scale)).flatMap(CalibrationSheet::coefficients))
                .with("factory", board.factory().map(block -> block.get(scale)).flatMap(CalibrationSheet::coefficients))
                .with(
                        "unsaved",
                        Optional.ofNullable(board.unsaved().get(scale)).flatMap(CalibrationSheet::coefficients));
    }

    private static Json save(SaveReport report, Calibration board) {
        return new Json()
                .with("kind", report.kind())
                .with("via", report.caller().via())
                .with("name", report.caller().name())
                .with("address", report.caller().address())
                .with("summary", report.summary())
                .with("shield", report.shield())
                .with("scales", report.scales())
                .with(
                        "runs",
                        report.runs().stream().map(run -> report(run, board)).toList());
    }

    private static Json report(CalibrationReport report, Calibration board) {
        return new Json()
                .with("fate", fate(report, board))
                .with("time", report.time().toEpochMilli())
                .with("scale", report.scale())
                .with("before", coefficients(report.before()))
                .with("after", coefficients(report.after()))
                .with("errorAsFound", report.errorAsFound())
                .with("errorAsLeft", report.errorAsLeft())
                .with(
                        "rows",
                        report.rows().stream()
                                .map(row -> new Json()
                                        .with("point", row.point())
                                        .with("reference", row.reference())
                                        .with("asFound", row.asFound())
                                        .with("asLeft", row.asLeft()))
                                .toList());
    }

    private static Fate fate(CalibrationReport report, Calibration board) {
        if (!board.coefficients(report.scale()).equals(report.after())) {
            return Fate.NOT_IN_USE;
        }
        return board.unsaved().containsKey(report.scale()) ? Fate.UNSAVED : Fate.SAVED;
    }

    private static Optional<Json> coefficients(Coefficients pair) {
        return pair.isNone()
                ? Optional.empty()
                : Optional.of(new Json().with("mult", pair.mult()).with("add", pair.add()));
    }
}
