package org.dmmshield.api.calibration;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;

/**
 * A calibration that the gateway has kept.
 *
 * @param number counts up from 1 for each board
 * @param note may be empty
 * @param coefficients of all scales, but for any that were damaged when it was found on the board
 * @param report none if it was found on the board or saved by version 1.0, or if its report could not be kept
 */
public record SavedCalibration(
        int number, Instant time, String note, Map<Scale, Coefficients> coefficients, Optional<SaveReport> report) {
    /** Takes an unmodifiable copy. */
    public SavedCalibration {
        coefficients = Map.copyOf(coefficients);
    }

    /** Creates one with no report. */
    public SavedCalibration(int number, Instant time, String note, Map<Scale, Coefficients> coefficients) {
        this(number, time, note, coefficients, Optional.empty());
    }
}
