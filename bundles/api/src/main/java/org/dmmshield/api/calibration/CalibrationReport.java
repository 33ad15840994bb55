package org.dmmshield.api.calibration;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Scale;

/**
 * The outcome of a finished run.
 *
 * @param before the coefficients as found
 * @param after the coefficients as left
 */
public record CalibrationReport(
        Instant time, Optional<String> serial, Scale scale, Coefficients before, Coefficients after, List<Row> rows) {

    /** Takes an unmodifiable copy. */
    public CalibrationReport {
        rows = List.copyOf(rows);
    }

    /** What the meter reads at one point, with the old and with the new coefficients. */
    public record Row(Point point, double reference, double asFound, double asLeft) {}

    /** Returns a reading's error by the formula of Digilent's manual: its distance from the reference, in % of full scale. */
    public double percentError(double reading, double reference) {
        return 100 * Math.abs(reading - reference) / scale.fullScale();
    }

    /** Returns the largest error as found, in % of full scale. */
    public double errorAsFound() {
        return rows.stream()
                .mapToDouble(row -> percentError(row.asFound(), row.reference()))
                .max()
                .orElse(0);
    }

    /** Returns the largest error as left, in % of full scale. It comes from the run's own points. */
    public double errorAsLeft() {
        return rows.stream()
                .mapToDouble(row -> percentError(row.asLeft(), row.reference()))
                .max()
                .orElse(0);
    }
}
