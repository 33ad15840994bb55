package org.dmmshield.api.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;

/**
 * A low and a high limit, either of which may be absent. A value on a limit passes.
 *
 * @param hysteresis how far a value that has failed must come back inside before it passes again
 */
public record Limits(OptionalDouble low, OptionalDouble high, double hysteresis) {
    /** Checks that some value can pass. */
    public Limits {
        if (!Double.isFinite(low.orElse(0)) || !Double.isFinite(high.orElse(0)) || !Double.isFinite(hysteresis)) {
            throw new IllegalArgumentException("Limits must be finite.");
        }
        double width = high.orElse(Double.POSITIVE_INFINITY) - low.orElse(Double.NEGATIVE_INFINITY);
        if (width < 0) {
            throw new IllegalArgumentException("The low limit is above the high limit.");
        }
        if (hysteresis < 0 || hysteresis > width) {
            throw new IllegalArgumentException("The hysteresis must be between 0 and the distance of the limits.");
        }
    }

    /** Judges a reading. A fault has no verdict, and an overload or an open input never passes. */
    public Optional<Verdict> judge(Reading reading, Verdict previous) {
        if (reading.status() == Status.FAULT) {
            return Optional.empty();
        }
        if (reading.value().isEmpty()) {
            return Optional.of(reading.negative() ? Verdict.LOW : Verdict.HIGH);
        }
        double value = reading.value().getAsDouble();
        if (high.isPresent() && value > high.getAsDouble() - (previous == Verdict.HIGH ? hysteresis : 0)) {
            return Optional.of(Verdict.HIGH);
        }
        if (low.isPresent() && value < low.getAsDouble() + (previous == Verdict.LOW ? hysteresis : 0)) {
            return Optional.of(Verdict.LOW);
        }
        return Optional.of(Verdict.PASS);
    }
}
