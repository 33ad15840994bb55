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
 */
public record Calibration(
        Optional<String> serial, Optional<Map<Scale, Coefficients>> user, Optional<Map<Scale, Coefficients>> factory) {

    /** Takes unmodifiable copies. */
    public Calibration {
        user = user.map(Map::copyOf);
        factory = factory.map(Map::copyOf);
    }

    /** Returns the coefficients in use for a scale: the user's, or else the factory's, or else neutral ones. */
    public Coefficients coefficients(Scale scale) {
        return user.or(() -> factory).map(block -> block.get(scale)).orElse(Coefficients.NEUTRAL);
    }

    /** Returns where {@link #coefficients} of a scale come from. */
    public CalibrationSource source(Scale scale) {
        if (user.isPresent()) {
            return CalibrationSource.USER;
        }
        return factory.isPresent() ? CalibrationSource.FACTORY : CalibrationSource.NONE;
    }
}
