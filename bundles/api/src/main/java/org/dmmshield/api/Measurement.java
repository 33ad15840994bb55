package org.dmmshield.api;

import java.util.Objects;
import java.util.Optional;

/**
 * What to measure. Start with {@link #of} and refine it.
 *
 * @param range a fixed scale, or an automatic one
 * @param rate how fast to convert; on AC it is always the default
 * @param samples how many consecutive conversions make one reading: their mean, or their quadratic mean on AC
 * @param calibrated whether to apply the shield's calibration
 * @param user who asks, in words that an operator knows; if it is empty, {@link Meter#uses} names the asking thread
 * @param sensor what the user makes of the readings, for those who {@linkplain Meter#uses watch}; they stay electrical
 */
public record Measurement(
        Range range, Rate rate, int samples, boolean calibrated, String user, Optional<Sensor> sensor) {
    /** The longest average. While it runs, users of other scales wait. */
    public static final int MAX_SAMPLES = 100;

    /** Checks the number of samples, and that the range can read the sensor. */
    public Measurement {
        rate = range.function().isAc() ? Rate.DEFAULT : Objects.requireNonNull(rate, "rate");
        if (samples < 1 || samples > MAX_SAMPLES) {
            throw new IllegalArgumentException(
                    "An average takes 1 to " + MAX_SAMPLES + " samples, not " + samples + ".");
        }
        sensor.ifPresent(attached -> attached.check(range));
    }

    /** Creates a measurement that names no sensor. */
    public Measurement(Range range, Rate rate, int samples, boolean calibrated, String user) {
        this(range, rate, samples, calibrated, user, Optional.empty());
    }

    /** Returns a measurement of one calibrated conversion at the default rate. */
    public static Measurement of(Range range) {
        return new Measurement(range, Rate.DEFAULT, 1, true, "");
    }

    /** Returns this measurement at another rate. */
    public Measurement at(Rate speed) {
        return new Measurement(range, speed, samples, calibrated, user, sensor);
    }

    /** Returns this measurement as an average. One overload among the samples makes the whole an overload. */
    public Measurement averaging(int count) {
        return new Measurement(range, rate, count, calibrated, user, sensor);
    }

    /** Returns this measurement without calibration. */
    public Measurement uncalibrated() {
        return new Measurement(range, rate, samples, false, user, sensor);
    }

    /** Returns this measurement under a user's name. That changes nothing about how it is taken. */
    public Measurement by(String name) {
        return new Measurement(range, rate, samples, calibrated, name, sensor);
    }

    /** Returns this measurement as that of a sensor. That changes nothing about how it is taken. */
    public Measurement naming(Sensor attached) {
        return new Measurement(range, rate, samples, calibrated, user, Optional.of(attached));
    }
}
