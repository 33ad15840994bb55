package org.dmmshield.api.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.SensorInput;
import org.dmmshield.api.Status;

/** One window's results so far. What it reports is never better than the worst reading that entered it. */
final class Summary {
    private static final List<CalibrationSource> BEST_FIRST = List.of(
            CalibrationSource.USER, CalibrationSource.UNSAVED, CalibrationSource.FACTORY, CalibrationSource.NONE);

    private Statistics statistics = Statistics.EMPTY;
    private Result last;
    private Result telling;
    private double rawSum;
    private Optional<Reading> fault = Optional.empty();
    private boolean pastRange;
    private OptionalDouble uncertainty = OptionalDouble.of(0);
    private Optional<CalibrationSource> calibration = Optional.empty();
    private Optional<Verdict> limit = Optional.empty();
    private Optional<Boolean> continuity = Optional.empty();

    Summary(Result first) {
        last = first;
        telling = first;
    }

    long readings() {
        return statistics.count() + statistics.overloads() + statistics.faults();
    }

    void add(Result result) {
        Reading reading = result.reading();
        last = result;
        statistics = statistics.plus(reading);
        if (reading.status().hasValue() || statistics.count() == 0) {
            telling = result;
        }
        if (reading.status().hasValue()) {
            rawSum += result.input().map(input -> input.raw().orElse(0)).orElse(0.0);
        }
        if (reading.status() == Status.FAULT) {
            fault = Optional.of(reading);
            return;
        }
        pastRange |= reading.status() != Status.OK;
        uncertainty = uncertainty.isPresent() && reading.uncertainty().isPresent()
                ? OptionalDouble.of(Math.max(
                        uncertainty.getAsDouble(), reading.uncertainty().getAsDouble()))
                : OptionalDouble.empty();
        calibration = Stream.concat(calibration.stream(), reading.calibration().stream())
                .max(Comparator.comparing(BEST_FIRST::indexOf));
        limit = result.limit()
                .filter(verdict -> verdict != Verdict.PASS)
                .or(() -> limit)
                .or(result::limit);
        continuity = continuity.filter(connected -> !connected).or(result::continuity);
    }

    Result result(long sequence) {
        // A few good readings must not pass for a window in which the shield was dead.
        boolean failed = last.reading().status() == Status.FAULT || 2 * statistics.faults() > readings();
        Reading reading = failed || statistics.count() == 0
                ? (failed ? fault.orElseThrow() : telling.reading()).numbered(sequence)
                : new Reading(
                        last.reading().time(),
                        sequence,
                        telling.reading().shield(),
                        telling.reading().serial(),
                        telling.reading().scale(),
                        pastRange ? Status.OVER_RANGE : Status.OK,
                        OptionalDouble.of(statistics.mean()),
                        statistics.mean() < 0,
                        uncertainty,
                        calibration,
                        Optional.empty(),
                        last.reading().nanos());
        // Nobody knows what the input did during a fault.
        return new Result(
                reading,
                last.offset(),
                limit.filter(verdict -> verdict != Verdict.PASS || fault.isEmpty()),
                continuity.filter(connected -> !connected || fault.isEmpty()),
                Optional.of(statistics),
                telling.input().map(input -> failed || statistics.count() > 0 ? mean(input.sensor(), failed) : input),
                last.total());
    }

    private SensorInput mean(Sensor sensor, boolean failed) {
        OptionalDouble raw = failed ? OptionalDouble.empty() : OptionalDouble.of(rawSum / (double) statistics.count());
        return new SensorInput(sensor, raw, Optional.empty());
    }
}
