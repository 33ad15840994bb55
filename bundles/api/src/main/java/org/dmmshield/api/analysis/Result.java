package org.dmmshield.api.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.SensorInput;

/**
 * A reading after analysis, or the summary of a window.
 *
 * @param reading in the sensor's unit if there is one, with the null taken off its value; for a window, its value is the mean
 * @param limit for a window, the last failure in it, if there was one
 * @param continuity for a window, whether the connection held throughout
 * @param input with a sensor, the electrical side; for a window, its mean
 * @param total up to this reading, or to the last one of the window
 */
public record Result(
        Reading reading,
        OptionalDouble offset,
        Optional<Verdict> limit,
        Optional<Boolean> continuity,
        Optional<Statistics> statistics,
        Optional<SensorInput> input,
        Optional<Total> total) {

    /** Creates a result with no sensor and no total. */
    public Result(
            Reading reading,
            OptionalDouble offset,
            Optional<Verdict> limit,
            Optional<Boolean> continuity,
            Optional<Statistics> statistics) {
        this(reading, offset, limit, continuity, statistics, Optional.empty(), Optional.empty());
    }

    /** Returns {@link Reading#fields()}, and after them the fields of the analysis. {@code continuity} is a {@code Boolean}. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>(reading.fields());
        input.ifPresent(electrical -> {
            fields.replace("unit", electrical.sensor().unit());
            electrical.raw().ifPresent(raw -> {
                fields.put("raw", raw);
                fields.put("raw_unit", electrical.sensor().rawUnit().symbol());
            });
        });
        offset.ifPresent(value -> fields.put("null", value));
        limit.ifPresent(verdict -> fields.put("limit", verdict.name()));
        continuity.ifPresent(connected -> fields.put("continuity", connected));
        statistics.ifPresent(figures -> {
            fields.put("count", figures.count());
            if (figures.count() > 0) {
                fields.put("minimum", figures.minimum());
                fields.put("maximum", figures.maximum());
                fields.put("mean", figures.mean());
            }
            figures.deviation().ifPresent(deviation -> fields.put("deviation", deviation));
            fields.put("overloads", figures.overloads());
            fields.put("faults", figures.faults());
        });
        total.ifPresent(sum -> {
            fields.put("total", sum.value());
            fields.put("total_unit", sum.unit());
            fields.put("total_missing", sum.missing().toMillis() / 1000.0);
        });
        return Collections.unmodifiableMap(fields);
    }
}
