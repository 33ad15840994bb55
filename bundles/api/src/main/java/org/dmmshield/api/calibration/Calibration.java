package org.dmmshield.api.calibration;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;

/**
 * What is known of a board at one moment.
 *
 * @param serial the serial number, unless it is damaged
 * @param user the user block, unless it is damaged; a block holds all 27 scales
 * @param factory the factory block, unless it is damaged
 * @param unsaved new coefficients of some scales, which are in use but not yet on the board
 * @param damagedScales the scales whose coefficients in a sound user block are not finite. In either block, such a scale
 *     has {@link Coefficients#NONE}.
 */
public record Calibration(
        Optional<String> serial,
        Optional<Map<Scale, Coefficients>> user,
        Optional<Map<Scale, Coefficients>> factory,
        Map<Scale, Coefficients> unsaved,
        Set<Scale> damagedScales) {

    /** Takes unmodifiable copies. */
    public Calibration {
        user = user.map(Map::copyOf);
        factory = factory.map(Map::copyOf);
        unsaved = Map.copyOf(unsaved);
        damagedScales = Set.copyOf(damagedScales);
    }

    /** Creates one with no damaged scales. */
    public Calibration(
            Optional<String> serial,
            Optional<Map<Scale, Coefficients>> user,
            Optional<Map<Scale, Coefficients>> factory,
            Map<Scale, Coefficients> unsaved) {
        this(serial, user, factory, unsaved, Set.of());
    }

    /** Returns the coefficients in use for a scale: unsaved ones, or else the user's, or else the factory's. */
    public Coefficients coefficients(Scale scale) {
        return unsaved.getOrDefault(scale, saved(scale));
    }

    /** Returns the coefficients that the board has for a scale: the user's, or else the factory's. */
    public Coefficients saved(Scale scale) {
        return (hasUser(scale) ? user : factory).map(block -> block.get(scale)).orElse(Coefficients.NONE);
    }

    /** Returns where {@link #coefficients} of a scale come from. */
    public CalibrationSource source(Scale scale) {
        if (coefficients(scale).isNone()) {
            return CalibrationSource.NONE;
        }
        if (unsaved.containsKey(scale)) {
            return CalibrationSource.UNSAVED;
        }
        return hasUser(scale) ? CalibrationSource.USER : CalibrationSource.FACTORY;
    }

    private boolean hasUser(Scale scale) {
        return user.isPresent() && !damagedScales.contains(scale);
    }
}
