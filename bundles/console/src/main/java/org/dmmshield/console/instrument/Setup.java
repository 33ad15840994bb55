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
 * @param samples how many readings one acquisition takes
 * @param sensor what the readings stand for; it is dropped if the range cannot read it
 * @param thermometer while it is selected, the function is resistance and the sensor is its probe
 */
public record Setup(
        MeterFunction function,
        Map<MeterFunction, Range> ranges,
        Map<MeterFunction, Integration> integrations,
        int samples,
        Optional<Sensor> sensor,
        Thermometer thermometer) {
    private static final double MAINS_HERTZ = 50;

    public static final double DEFAULT_CYCLES = cyclesOf(Rate.DEFAULT);
    public static final double FEWEST_CYCLES = cyclesOf(Rate.PER_SECOND_40);
    public static final double FEWEST_CYCLES_WITHOUT_HUM = cyclesOf(Rate.PER_SECOND_5);
    public static final double MOST_CYCLES = 100;
    public static final int MOST_SAMPLES = 10_000;
    static final Setup DEFAULT =
            new Setup(MeterFunction.VoltageDC, Map.of(), Map.of(), 1, Optional.empty(), Thermometer.DEFAULT);

    /** What was asked of one function: cycles of 50 Hz mains, and the resolution that chose them, or 0. */
    public record Integration(double cycles, double resolution) {
        private static final Integration USUAL = new Integration(DEFAULT_CYCLES, 0);
    }

    public Setup {
        Range range = ranges.getOrDefault(function, defaultRange(function));
        sensor = sensor.filter(attached -> attached.accepts(range));
        thermometer = thermometer.withSelected(thermometer.selected() && sensor.isPresent());
    }

    /** Returns a function's automatic range, or its only scale. */
    public static Range defaultRange(MeterFunction function) {
        return Range.choices().stream()
                .filter(range -> range.function() == function)
                .findFirst()
                .orElseThrow();
    }

    public Range range() {
        return thermometer.selected() ? thermometer.sensor().fittingRange() : range(function);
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

    /** Returns the resolution that was asked for, or 0. */
    public double resolution(MeterFunction of) {
        return integrations.getOrDefault(of, Integration.USUAL).resolution();
    }

    public Measurement measurement() {
        return measurement(function);
    }

    /** Returns the analysis that puts readings in the sensor's unit. */
    public Analysis analysis() {
        return sensor.map(Analysis.PLAIN::through).orElse(Analysis.PLAIN);
    }

    /** Returns the unit of the readings, before any calculation. */
    public String unit() {
        return thermometer.selected()
                ? thermometer.degrees().symbol()
                : sensor.map(Sensor::unit).orElse(function.unit().symbol());
    }

    public Setup withSensor(Optional<Sensor> attached) {
        return new Setup(function, ranges, integrations, samples, attached, thermometer);
    }

    /** A temperature probe goes with its function, so that ohms are ohms again. */
    public Setup withFunction(MeterFunction chosen) {
        Optional<Sensor> kept = sensor.filter(attached -> !thermometer.selected());
        return new Setup(chosen, ranges, integrations, samples, kept, thermometer);
    }

    /** Selects the temperature function. */
    public Setup withTemperature() {
        if (thermometer.selected()) {
            return this;
        }
        Optional<Sensor> probe = Optional.of(thermometer.sensor());
        return new Setup(
                MeterFunction.Resistance, ranges, integrations, samples, probe, thermometer.withSelected(true));
    }

    public Setup withThermometer(Thermometer changed) {
        boolean otherProbe = changed.selected() && !changed.sensor().equals(thermometer.sensor());
        Optional<Sensor> attached = otherProbe ? Optional.of(changed.sensor()) : sensor;
        return new Setup(function, ranges, integrations, samples, attached, changed);
    }

    public Setup withRange(Range range) {
        return new Setup(function, with(ranges, range.function(), range), integrations, samples, sensor, thermometer);
    }

    public Setup withCycles(MeterFunction of, double count) {
        return withIntegration(of, count, 0);
    }

    public Setup withIntegration(MeterFunction of, double cycles, double resolution) {
        Integration asked = new Integration(cycles, resolution);
        return new Setup(function, ranges, with(integrations, of, asked), samples, sensor, thermometer);
    }

    public Setup withSamples(int count) {
        return new Setup(function, ranges, integrations, count, sensor, thermometer);
    }

    /** Returns whether a null or a limit means the same under both. A sensor's text leaves out its leads. */
    boolean measuresSameAs(Setup other) {
        return function == other.function
                && unit().equals(other.unit())
                && sensor.map(Sensor::toString).equals(other.sensor.map(Sensor::toString));
    }

    /** Past the slowest rate, integration goes on as an average. */
    private Measurement measurement(MeterFunction of) {
        double wanted = integrations.getOrDefault(of, Integration.USUAL).cycles();
        Rate rate = Arrays.stream(Rate.values())
                .filter(candidate -> cyclesOf(candidate) >= wanted)
                .max(Comparator.comparingDouble(Rate::perSecond))
                .orElse(Rate.DEFAULT);
        return Measurement.of(of == function ? range() : range(of)).at(rate).averaging((int)
                Math.ceil(wanted / cyclesOf(rate)));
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
