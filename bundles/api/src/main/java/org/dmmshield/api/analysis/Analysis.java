package org.dmmshield.api.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;

/**
 * What an {@link Analyzer} does, in the readings' unit. Start with {@link #PLAIN} and refine it.
 *
 * @param offset the null: it is taken off each value before anything else
 * @param continuityThreshold on the continuity scale, the most ohms that count as a connection
 */
public record Analysis(
        OptionalDouble offset, Optional<Limits> limits, double continuityThreshold, Optional<Window> window) {
    /** No null, limits or statistics, and the 10 Ω threshold that is usual on bench meters. */
    public static final Analysis PLAIN = new Analysis(OptionalDouble.empty(), Optional.empty(), 10, Optional.empty());

    /** Checks the null and the threshold. */
    public Analysis {
        if (!(Math.abs(offset.orElse(0)) <= 1e9)) {
            throw new IllegalArgumentException("A null is -1e9 to 1e9.");
        }
        if (!(continuityThreshold > 0 && continuityThreshold <= Scale.Continuity.fullScale())) {
            throw new IllegalArgumentException("The continuity threshold is above 0 and at most 500 ohms.");
        }
    }

    /** Returns this analysis with values relative to a null. */
    public Analysis relativeTo(double value) {
        return new Analysis(OptionalDouble.of(value), limits, continuityThreshold, window);
    }

    /** Returns this analysis with limits. */
    public Analysis within(Limits bounds) {
        return new Analysis(offset, Optional.of(bounds), continuityThreshold, window);
    }

    /** Returns this analysis with another continuity threshold. */
    public Analysis connectedUpTo(double ohms) {
        return new Analysis(offset, limits, ohms, window);
    }

    /** Returns this analysis with one result for each window, in place of one for each reading. */
    public Analysis over(Window span) {
        return new Analysis(offset, limits, continuityThreshold, Optional.of(span));
    }

    /** Returns the keys that {@link Result#fields()} can have under this analysis, in order. */
    public List<String> fieldNames(Range range) {
        List<String> names = new ArrayList<>(Reading.FIELD_NAMES);
        offset.ifPresent(value -> names.add("null"));
        limits.ifPresent(bounds -> names.add("limit"));
        if (range == Scale.Continuity) {
            names.add("continuity");
        }
        window.ifPresent(span ->
                names.addAll(List.of("count", "minimum", "maximum", "mean", "deviation", "overloads", "faults")));
        return List.copyOf(names);
    }
}
