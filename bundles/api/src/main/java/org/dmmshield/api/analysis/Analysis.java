package org.dmmshield.api.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Sensor;

/**
 * What an {@link Analyzer} does, in the sensor's unit if there is one, or else the readings'. Start with {@link #PLAIN} and refine it.
 *
 * @param offset the null: it is taken off each value, after the sensor and before anything else
 * @param continuityThreshold on the continuity scale, the most ohms that count as a connection
 * @param sensor what the electrical values stand for
 * @param total if values are summed over time, the measurement whose stream they come from
 */
public record Analysis(
        OptionalDouble offset,
        Optional<Limits> limits,
        double continuityThreshold,
        Optional<Window> window,
        Optional<Sensor> sensor,
        Optional<Measurement> total) {
    /** No sensor, null, limits or statistics, and the 10 Ω threshold that is usual on bench meters. */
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

    /** Creates an analysis with no sensor and no total. */
    public Analysis(
            OptionalDouble offset, Optional<Limits> limits, double continuityThreshold, Optional<Window> window) {
        this(offset, limits, continuityThreshold, window, Optional.empty(), Optional.empty());
    }

    /** Returns this analysis in a sensor's unit. The readings must be on a range that the sensor accepts. */
    public Analysis through(Sensor attached) {
        return new Analysis(offset, limits, continuityThreshold, window, Optional.of(attached), total);
    }

    /**
     * Returns this analysis with a {@link Total}. The analyzer must then see every reading of the measurement's stream,
     * whose pace tells it when readings are overdue.
     */
    public Analysis totalling(Measurement streamed) {
        return new Analysis(offset, limits, continuityThreshold, window, sensor, Optional.of(streamed));
    }

    /** Returns this analysis with values relative to a null. */
    public Analysis relativeTo(double value) {
        return new Analysis(OptionalDouble.of(value), limits, continuityThreshold, window, sensor, total);
    }

    /** Returns this analysis with limits. */
    public Analysis within(Limits bounds) {
        return new Analysis(offset, Optional.of(bounds), continuityThreshold, window, sensor, total);
    }

    /** Returns this analysis with another continuity threshold. */
    public Analysis connectedUpTo(double ohms) {
        return new Analysis(offset, limits, ohms, window, sensor, total);
    }

    /** Returns this analysis with one result for each window, in place of one for each reading. */
    public Analysis over(Window span) {
        return new Analysis(offset, limits, continuityThreshold, Optional.of(span), sensor, total);
    }

    /** Returns the unit of the results on a range, as a record spells it. */
    public String unit(Range range) {
        return sensor.map(Sensor::unit).orElse(range.unit().symbol());
    }

    /** Returns the keys that {@link Result#fields()} can have under this analysis, in order. */
    public List<String> fieldNames(Range range) {
        List<String> names = new ArrayList<>(Reading.FIELD_NAMES);
        sensor.ifPresent(attached -> names.addAll(List.of("raw", "raw_unit")));
        offset.ifPresent(value -> names.add("null"));
        limits.ifPresent(bounds -> names.add("limit"));
        if (range == Scale.Continuity) {
            names.add("continuity");
        }
        window.ifPresent(span ->
                names.addAll(List.of("count", "minimum", "maximum", "mean", "deviation", "overloads", "faults")));
        total.ifPresent(streamed -> names.addAll(List.of("total", "total_unit", "total_missing")));
        return List.copyOf(names);
    }
}
