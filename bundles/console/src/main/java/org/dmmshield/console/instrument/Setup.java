package org.dmmshield.console.instrument;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.analysis.Analysis;

/**
 * What an instrument measures. Each function keeps its own range and integration time.
 *
 * @param cycles integration times, in cycles of 50 Hz mains
 * @param samples how many readings one acquisition takes
 * @param sensor what the readings stand for; it is dropped if the range cannot read it
 */
public record Setup(
        MeterFunction function,
        Map<MeterFunction, Range> ranges,
        Map<MeterFunction, Double> cycles,
        int samples,
        Optional<Sensor> sensor) {
    private static final double MAINS_HERTZ = 50;

    public static final double DEFAULT_CYCLES = cyclesOf(Rate.DEFAULT);
    public static final double FEWEST_CYCLES = cyclesOf(Rate.PER_SECOND_40);
    public static final double MOST_CYCLES = 100;
    public static final int MOST_SAMPLES = 10_000;
    static final Setup DEFAULT = new Setup(MeterFunction.VoltageDC, Map.of(), Map.of(), 1, Optional.empty());

    public Setup {
        Range range = ranges.getOrDefault(function, defaultRange(function));
        sensor = sensor.filter(attached -> attached.accepts(range));
    }

    /** Returns a function's automatic range, or its only scale. */
    public static Range defaultRange(MeterFunction function) {
        return Range.choices().stream()
                .filter(range -> range.function() == function)
                .findFirst()
                .orElseThrow();
    }

    public Range range() {
        return range(function);
    }

    public Range range(MeterFunction of) {
        Range chosen = ranges.get(of);
        return chosen == null ? defaultRange(of) : chosen;
    }

    /** Returns the integration time in effect, which is at least the one that was asked for. */
    public double integration(MeterFunction of) {
        Measurement measurement = measurement(of);
        return measurement.samples() * cyclesOf(measurement.rate());
    }

    public Measurement measurement() {
        return measurement(function);
    }

    /** Returns the analysis that puts readings in the sensor's unit. */
    public Analysis analysis() {
        return sensor.map(Analysis.PLAIN::through).orElse(Analysis.PLAIN);
    }

    public Setup withSensor(Optional<Sensor> attached) {
        return new Setup(function, ranges, cycles, samples, attached);
    }

    public Setup withFunction(MeterFunction chosen) {
        return new Setup(chosen, ranges, cycles, samples, sensor);
    }

    public Setup withRange(Range range) {
        return new Setup(function, with(ranges, range.function(), range), cycles, samples, sensor);
    }

    public Setup withCycles(MeterFunction of, double count) {
        return new Setup(function, ranges, with(cycles, of, count), samples, sensor);
    }

    public Setup withSamples(int count) {
        return new Setup(function, ranges, cycles, count, sensor);
    }

    /** Past the slowest rate, integration goes on as an average. */
    private Measurement measurement(MeterFunction of) {
        double wanted = cycles.getOrDefault(of, DEFAULT_CYCLES);
        Rate rate = Arrays.stream(Rate.values())
                .filter(candidate -> cyclesOf(candidate) >= wanted)
                .max(Comparator.comparingDouble(Rate::perSecond))
                .orElse(Rate.DEFAULT);
        return Measurement.of(range(of)).at(rate).averaging((int) Math.ceil(wanted / cyclesOf(rate)));
    }

    private static double cyclesOf(Rate rate) {
        return MAINS_HERTZ / rate.perSecond();
    }

    private static <T> Map<MeterFunction, T> with(Map<MeterFunction, T> map, MeterFunction key, T value) {
        Map<MeterFunction, T> changed = new HashMap<>(map);
        changed.put(key, value);
        return Map.copyOf(changed);
    }
}
