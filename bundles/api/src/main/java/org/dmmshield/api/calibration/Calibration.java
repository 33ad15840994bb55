package org.dmmshield.api.calibration;

import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;

/**
 * What is known of a board at one moment.
 *
 * @param serial the serial number, unless it is damaged
 * @param user the user block, unless it is damaged; a block holds all 27 scales
 * @param factory the factory block, unless it is damaged
 * @param unsaved new coefficients of some scales, which are in use but not yet on the board
 */
public record Calibration(
        Optional<String> serial,
        Optional<Map<Scale, Coefficients>> user,
        Optional<Map<Scale, Coefficients>> factory,
        Map<Scale, Coefficients> unsaved) {

    /** Takes unmodifiable copies. */
    public Calibration {
        user = user.map(Map::copyOf);
        factory = factory.map(Map::copyOf);
        unsaved = Map.copyOf(unsaved);
    }

    /** Returns the coefficients in use for a scale: unsaved ones, or else the user's, or else the factory's. */
    public Coefficients coefficients(Scale scale) {
        return unsaved.getOrDefault(
                scale, user.or(() -> factory).map(block -> block.get(scale)).orElse(Coefficients.NONE));
    }

    /** Returns where {@link #coefficients} of a scale come from. */
    public CalibrationSource source(Scale scale) {
        if (coefficients(scale).isNone()) {
            return CalibrationSource.NONE;
        }
        if (unsaved.containsKey(scale)) {
            return CalibrationSource.UNSAVED;
        }
        return user.isPresent() ? CalibrationSource.USER : CalibrationSource.FACTORY;
    }
}
