package org.dmmshield.api;

import java.util.Objects;

/**
 * What to measure. Start with {@link #of} and refine it.
 *
 * @param range a fixed scale, or an automatic one
 * @param rate how fast to convert; on AC it is always the default
 * @param samples how many consecutive conversions make one reading: their mean, or their quadratic mean on AC
 * @param calibrated whether to apply the shield's calibration
 * @param user who asks, in words that an operator knows; if it is empty, {@link Meter#uses} names the asking thread
 */
public record Measurement(Range range, Rate rate, int samples, boolean calibrated, String user) {
    /** The longest average. While it runs, users of other scales wait. */
    public static final int MAX_SAMPLES = 100;

    /** Checks the number of samples. */
    public Measurement {
        rate = range.function().isAc() ? Rate.DEFAULT : Objects.requireNonNull(rate, "rate");
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new IllegalArgumentException(
                    "An average takes 1 to " + MAX_SAMPLES + " samples, not " + samples + ".");
        }
    }

    /** Returns a measurement of one calibrated conversion at the default rate. */
    public static Measurement of(Range range) {
        return new Measurement(range, Rate.DEFAULT, 1, true, "");
    }

    /** Returns this measurement at another rate. */
    public Measurement at(Rate speed) {
        return new Measurement(range, speed, samples, calibrated, user);
    }

    /** Returns this measurement as an average. One overload among the samples makes the whole an overload. */
    public Measurement averaging(int count) {
        return new Measurement(range, rate, count, calibrated, user);
    }

    /** Returns this measurement without calibration. */
    public Measurement uncalibrated() {
        return new Measurement(range, rate, samples, false, user);
    }

    /** Returns this measurement under a user's name. That changes nothing about how it is taken. */
    public Measurement by(String name) {
        return new Measurement(range, rate, samples, calibrated, name);
    }
}
