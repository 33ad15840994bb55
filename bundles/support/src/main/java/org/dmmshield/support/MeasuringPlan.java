package org.dmmshield.support;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Limits;

/** What to measure and what to make of it, as the {@link MeasuringSetting}s say. */
public record MeasuringPlan(Measurement measurement, Analysis analysis) {
    /** Names the sensor in the measurement, so that whoever watches the meter sees the sensor's values. */
    public MeasuringPlan {
        measurement = analysis.sensor().map(measurement::naming).orElse(measurement);
    }

    /**
     * Reads every setting that a front end has a text for.
     *
     * @param usual the range where there is neither a scale nor a sensor
     * @throws BadSetting for the first that is refused
     */
    public static MeasuringPlan read(Range usual, Function<MeasuringSetting, Optional<String>> texts) {
        MeasuringPlan plan = new MeasuringPlan(Measurement.of(usual), Analysis.PLAIN);
        for (MeasuringSetting setting : MeasuringSetting.values()) {
            Optional<String> text = texts.apply(setting);
            if (text.isPresent()) {
                plan = setting.apply(plan, text.get());
            }
        }
        return plan;
    }

    /** Reads a form of Kura's. Kura fills in the default scale wherever none was chosen, so that one counts as none. */
    public static MeasuringPlan read(Settings form, Predicate<MeasuringSetting> offered) {
        String usual = MeasuringSetting.SCALE.fallback().orElseThrow();
        return read(
                Range.parse(usual),
                setting -> form.text(setting.key())
                        .filter(text -> offered.test(setting))
                        .filter(text -> setting != MeasuringSetting.SCALE || !text.equalsIgnoreCase(usual)));
    }

    /** Reads a value in the unit of the results: the sensor's, or else the range's. */
    public double value(String text) {
        return analysis.sensor()
                .map(sensor -> Sensors.value(text, sensor))
                .orElseGet(() -> Quantity.parse(text, measurement.range().unit()));
    }

    MeasuringPlan withSensor(String text) {
        Sensor sensor = Sensors.parse(text);
        return on(sensor.fittingRange()).with(analysis.through(sensor));
    }

    MeasuringPlan withLeads(String text) {
        double ohms = Quantity.parse(text, Unit.OHM);
        if (ohms != 0 && analysis.sensor().isEmpty()) {
            throw new IllegalArgumentException("Leads belong to a sensor, such as pt100. Without one, use a null.");
        }
        return with(analysis.sensor()
                .map(sensor -> analysis.through(sensor.withLeads(ohms)))
                .orElse(analysis));
    }

    MeasuringPlan withScale(String text) {
        Range range = Range.parse(text);
        return on(analysis.sensor().map(sensor -> sensor.check(range)).orElse(range));
    }

    MeasuringPlan withAverage(String text) {
        if (!text.matches("[+-]?\\d{1,9}")) {
            throw new IllegalArgumentException(
                    Texts.quote(text) + " is not a whole number from 1 to " + Measurement.MAX_SAMPLES + ".");
        }
        return new MeasuringPlan(measurement.averaging(Integer.parseInt(text)), analysis);
    }

    MeasuringPlan withRate(String text) {
        return new MeasuringPlan(measurement.at(Rate.parse(text)), analysis);
    }

    MeasuringPlan withNull(String text) {
        return with(analysis.relativeTo(value(text)));
    }

    MeasuringPlan withLow(String text) {
        OptionalDouble high = analysis.limits().map(Limits::high).orElse(OptionalDouble.empty());
        return with(analysis.within(new Limits(OptionalDouble.of(value(text)), high, 0)));
    }

    MeasuringPlan withHigh(String text) {
        OptionalDouble low = analysis.limits().map(Limits::low).orElse(OptionalDouble.empty());
        return with(analysis.within(new Limits(low, OptionalDouble.of(value(text)), 0)));
    }

    MeasuringPlan withHysteresis(String text) {
        return with(analysis.limits()
                .map(limits -> analysis.within(new Limits(limits.low(), limits.high(), value(text))))
                .orElse(analysis));
    }

    MeasuringPlan withThreshold(String text) {
        return with(analysis.connectedUpTo(Quantity.parse(text, Unit.OHM)));
    }

    MeasuringPlan withStatistics(String text) {
        return with(analysis.over(MeasuringKeys.window(text)));
    }

    MeasuringPlan withTotal(String text) {
        return Settings.oneOf(text, List.of(true, false)) ? with(analysis.totalling(measurement)) : this;
    }

    private MeasuringPlan on(Range range) {
        return new MeasuringPlan(
                new Measurement(
                        range, measurement.rate(), measurement.samples(), measurement.calibrated(), measurement.user()),
                analysis);
    }

    private MeasuringPlan with(Analysis changed) {
        return new MeasuringPlan(measurement, changed);
    }
}
