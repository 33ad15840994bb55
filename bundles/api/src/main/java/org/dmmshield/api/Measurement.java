package org.dmmshield.api;

import java.util.Objects;

/**
 * What to measure. Start with {@link #of} and refine it.
 *
 * @param scale the scale to measure on
 * @param samples how many consecutive conversions make one reading: their mean, or their quadratic mean on AC
 * @param calibrated whether to apply the shield's calibration
 */
public record Measurement(Scale scale, int samples, boolean calibrated) {
    /** The longest average. While it runs, users of other scales wait. */
    public static final int MAX_SAMPLES = 100;

    /** Checks the number of samples. */
    public Measurement {
        Objects.requireNonNull(scale, "scale");
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new IllegalArgumentException(
                    "An average takes 1 to " + MAX_SAMPLES + " samples, not " + samples + ".");
        }
    }

    /** Returns a measurement of one calibrated conversion. */
    public static Measurement of(Scale scale) {
        return new Measurement(scale, 1, true);
    }

    /** Returns this measurement as an average. One overload among the samples makes the whole an overload. */
    public Measurement averaging(int count) {
        return new Measurement(scale, count, calibrated);
    }

    /** Returns this measurement without calibration. */
    public Measurement uncalibrated() {
        return new Measurement(scale, samples, false);
    }
}
