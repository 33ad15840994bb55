package org.dmmshield.api.calibration;

import java.time.Instant;
import java.util.Map;
import org.dmmshield.api.Scale;

/**
 * A calibration that the gateway has kept.
 *
 * @param number counts up from 1 for each board
 * @param note may be empty
 * @param coefficients of all scales, but for any that were damaged when it was found on the board
 */
public record SavedCalibration(int number, Instant time, String note, Map<Scale, Coefficients> coefficients) {
    /** Takes an unmodifiable copy. */
    public SavedCalibration {
        coefficients = Map.copyOf(coefficients);
    }
}
