package org.dmmshield.api.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.SensorReading;
import org.dmmshield.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * Applies an analysis to one consumer's readings, in constant memory. It is not thread-safe.
 *
 * <pre>{@code
 * Analyzer analyzer = new Analyzer(Analysis.PLAIN.over(new Window.Time(Duration.ofMinutes(1))));
 * analyzer.accept(reading).ifPresent(result -> publish(result.fields()));
 * }</pre>
 */
public final class Analyzer {
    private final Analysis analysis;
    private final Optional<Totalizer> totalizer;
    private Verdict verdict = Verdict.PASS;
    private @Nullable Summary summary;
    private @Nullable Reading previous;
    private Duration intoWindow = Duration.ZERO;
    private long windows;

    /** Starts with no history. */
    public Analyzer(Analysis analysis) {
        this.analysis = analysis;
        totalizer = analysis.total().map(streamed -> new Totalizer(streamed, analysis.unit(streamed.range())));
    }

    /**
     * Returns the reading's result; with a window, the summary that this reading ends, numbered from 1.
     *
     * @throws IllegalArgumentException if the reading is of a function that cannot read the sensor
     */
    public Optional<Result> accept(Reading reading) {
        Result result = analyze(reading);
        if (analysis.window().isEmpty()) {
            return Optional.of(result);
        }
        if (analysis.window().get() instanceof Window.Time time) {
            Optional<Result> ended = advance(reading, time.length());
            collect(result);
            return ended;
        }
        return collect(result).readings() < ((Window.Count) analysis.window().get()).readings()
                ? Optional.empty()
                : close();
    }

    /** Adds a reading to the total alone, for a consumer that reports fewer readings than its stream gives. */
    public void skip(Reading reading) {
        Reading relative = relative(sense(reading).map(SensorReading::reading).orElse(reading));
        totalizer.ifPresent(sum -> sum.add(relative));
    }

    /** Ends the window early, and returns its summary if any reading has entered it. The total goes on. */
    public Optional<Result> finish() {
        previous = null;
        return close();
    }

    private Optional<SensorReading> sense(Reading raw) {
        return analysis.sensor().map(sensor -> SensorReading.of(sensor, raw));
    }

    private Reading relative(Reading reading) {
        if (analysis.offset().isEmpty() || reading.value().isEmpty()) {
            return reading;
        }
        return new Reading(
                reading.time(),
                reading.sequence(),
                reading.shield(),
                reading.serial(),
                reading.scale(),
                reading.status(),
                OptionalDouble.of(
                        reading.value().getAsDouble() - analysis.offset().getAsDouble()),
                reading.negative(),
                reading.uncertainty(),
                reading.calibration(),
                reading.error(),
                reading.nanos());
    }

    private Result analyze(Reading reading) {
        Optional<SensorReading> sensed = sense(reading);
        Reading relative = relative(sensed.map(SensorReading::reading).orElse(reading));
        Optional<Verdict> limit = analysis.limits().isEmpty()
                ? Optional.empty()
                : analysis.limits().get().judge(relative, verdict);
        verdict = limit.orElse(verdict);
        Optional<Boolean> continuity =
                reading.scale().equals(Optional.of(Scale.Continuity)) && reading.status() != Status.FAULT
                        ? Optional.of(reading.status() == Status.OK
                                && relative.value().orElse(Double.POSITIVE_INFINITY) <= analysis.continuityThreshold())
                        : Optional.empty();
        return new Result(
                relative,
                analysis.offset(),
                limit,
                continuity,
                Optional.empty(),
                sensed.map(SensorReading::input),
                totalizer.map(sum -> sum.add(relative)));
    }

    /** Windows keep their grid, so that one a minute does not drift. Time that runs backwards ends a window too. */
    private Optional<Result> advance(Reading reading, Duration length) {
        intoWindow = previous == null ? Duration.ZERO : intoWindow.plus(reading.since(previous));
        previous = reading;
        if (intoWindow.isNegative()) {
            intoWindow = Duration.ZERO;
            return close();
        }
        long passed = intoWindow.dividedBy(length);
        intoWindow = intoWindow.minus(length.multipliedBy(passed));
        return passed == 0 ? Optional.empty() : close();
    }

    private Summary collect(Result result) {
        if (summary == null) {
            summary = new Summary(result);
        }
        summary.add(result);
        return summary;
    }

    private Optional<Result> close() {
        Optional<Result> result = Optional.ofNullable(summary).map(ended -> ended.result(++windows));
        summary = null;
        return result;
    }
}
