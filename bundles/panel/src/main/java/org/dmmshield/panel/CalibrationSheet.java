package org.dmmshield.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.SavedCalibration;

/** A board's coefficients, its history and the panel's runs on it, as JSON. */
final class CalibrationSheet {
    /** What has become of a run's result. */
    private enum Fate {
        UNSAVED,
        SAVED,
        NOT_IN_USE
    }

    private CalibrationSheet() {}

    static Json of(Instrument shield) throws ShieldException {
        List<SavedCalibration> history = shield.store().history();
        Calibration board = shield.store().current();
        return new Json()
                .with("serial", board.serial())
                .with("fingerprint", Fingerprint.of(board))
                .with(
                        "scales",
                        Arrays.stream(Scale.values())
                                .map(scale -> scale(board, scale))
                                .toList())
                .with(
                        "history",
                        history.stream()
                                .map(saved -> new Json()
                                        .with("number", saved.number())
                                        .with("time", saved.time().toEpochMilli())
                                        .with("note", saved.note()))
                                .toList())
                .with(
                        "reports",
                        shield.calibrating().reports().stream()
                                .filter(report -> report.serial().equals(board.serial()))
                                .map(report -> report(report).with("fate", fate(report, board)))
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

    private static Json report(CalibrationReport report) {
        return new Json()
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
