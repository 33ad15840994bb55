package org.dmmshield.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;

/**
 * The gains that new ones are compared with: the factory's, or else the best that is known of the board.
 *
 * @param factory from the board, or else from its backup; it may lack scales
 * @param saved the user block; it may lack scales
 */
record GainBaseline(Map<Scale, Coefficients> factory, Map<Scale, Coefficients> saved) {
    /** A board without calibration is off by a few percent, and that is no slip. */
    private static final double UNCALIBRATED_PERCENT = 5;

    List<GainChange> changes(Map<Scale, Coefficients> coefficients) {
        return new TreeMap<>(coefficients)
                .entrySet().stream()
                        .flatMap(entry -> change(entry.getKey(), entry.getValue()).stream())
                        .toList();
    }

    private Optional<GainChange> change(Scale scale, Coefficients given) {
        Coefficients present = saved.get(scale);
        if (present != null && present.mult() == given.mult()) {
            return Optional.empty();
        }
        double limit = 100 * Tolerance.ofGain(scale);
        Optional<Double> atFactory = gain(factory, scale);
        if (atFactory.isPresent()) {
            return compare(scale, given, atFactory.get(), limit, "the factory's");
        }
        Optional<Double> onBoard = gain(saved, scale);
        if (onBoard.isPresent()) {
            return compare(scale, given, onBoard.get(), limit, "the saved one (the factory's is not known)");
        }
        // The diode's nominal factor may be off by 1000, so it is no measure.
        return scale == Scale.Diode
                ? Optional.empty()
                : compare(
                        scale,
                        given,
                        1,
                        Math.max(limit, UNCALIBRATED_PERCENT),
                        "the nominal one (the factory's is not known)");
    }

    private static Optional<Double> gain(Map<Scale, Coefficients> block, Scale scale) {
        return Optional.ofNullable(block.get(scale))
                .filter(known -> !known.isNone())
                .map(known -> 1.0 + known.mult())
                .filter(gain -> gain > 0);
    }

    private static Optional<GainChange> compare(
            Scale scale, Coefficients given, double baseline, double limit, String name) {
        double percent = 100 * ((1.0 + given.mult()) / baseline - 1);
        if (Math.abs(percent) <= limit) {
            return Optional.empty();
        }
        String sentence = String.format(
                Locale.ROOT,
                "%s: the gain is %.2f %% %s %s, where up to %.0f %% is expected. Check for a mistyped value.",
                scale,
                Math.abs(percent),
                percent > 0 ? "above" : "below",
                name,
                limit);
        return Optional.of(new GainChange(scale, percent, sentence));
    }
}
