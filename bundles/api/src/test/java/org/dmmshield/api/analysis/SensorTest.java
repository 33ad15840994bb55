package org.dmmshield.api.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensorTest {
    private static final double OVERLOAD = Double.POSITIVE_INFINITY;
    private static final Map<String, Sensor> SENSORS = Map.of(
            "pt100", Sensor.PT100,
            "pt1000", Sensor.PT1000,
            "ntc", Sensor.ntc(10e3, 3950),
            "small ntc", Sensor.ntc(100, 4500),
            "loop", Sensor.loop(0, 10, "bar"),
            "falling loop", Sensor.loop(10, 0, "m"),
            "shunt", Sensor.linear(Unit.VOLT, 0, 0.075, 0, 100, "A"),
            "sender", Sensor.linear(Unit.OHM, 240, 40, 0, 100, "%"));

    /** The wall clock stands still, so only the monotonic time can make a total. */
    private static Reading reading(Scale scale, double value, long sequence, long millis) {
        boolean finite = Double.isFinite(value);
        Reading reading = Double.isNaN(value)
                ? Reading.fault(Instant.EPOCH, "bench", Optional.empty(), Optional.empty(), "unplugged")
                : new Reading(
                        Instant.EPOCH,
                        0,
                        "bench",
                        Optional.empty(),
                        Optional.of(scale),
                        finite ? Status.OK : Status.OVERLOAD,
                        finite ? OptionalDouble.of(value) : OptionalDouble.empty(),
                        value < 0,
                        finite ? scale.accuracy() : OptionalDouble.empty(),
                        Optional.of(CalibrationSource.USER),
                        Optional.empty());
        return reading.numbered(sequence).at(millis * 1_000_000);
    }

    private static Result sense(Sensor sensor, Scale scale, double raw) {
        Limits wide = new Limits(OptionalDouble.of(-1000), OptionalDouble.of(1000), 0);
        return new Analyzer(Analysis.PLAIN.through(sensor).within(wide))
                .accept(reading(scale, raw, 1, 0))
                .orElseThrow();
    }

    private static double number(Result result, String field) {
        return (Double) result.fields().get(field);
    }

    /** Figures from the table of IEC 60751. Its rounding to 0.01 Ω is worth up to 0.017 °C. */
    @ParameterizedTest
    @CsvSource({
        "-200, 18.52", "-190, 22.83", "-150, 39.72", "-100, 60.26", "-50, 80.31", "-10, 96.09", "-1, 99.61",
                "0, 100.00",
        "1, 100.39", "20, 107.79", "50, 119.40", "100, 138.51", "200, 175.86", "300, 212.05", "400, 247.09",
                "500, 280.98",
        "600, 313.71", "700, 345.28", "800, 375.70", "850, 390.48"
    })
    void platinumFollowsThePublishedTable(double celsius, double ohms) {
        assertThat(number(sense(Sensor.PT100, Scale.Resistance500, ohms), "value"))
                .isCloseTo(celsius, within(0.018));
        assertThat(number(sense(Sensor.PT1000, Scale.Resistance5k, 10 * ohms), "value"))
                .isCloseTo(celsius, within(0.018));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        pt100,        Resistance500, 100,    0,    1.2796
        ntc,          Resistance50k, 10000,  25,   0.1129
        ntc,          Resistance50k, 33621,  0,    0.0281
        ntc,          Resistance50k, 697.52, 100,  2.6405
        loop,         CurrentDC50m,  0.012,  5,    0.03125
        falling loop, CurrentDC50m,  0.008,  7.5,  0.03125
        shunt,        VoltageDC500m, -0.03,  -40,  0.6667
        shunt,        VoltageAC500m, 0.09,   120,  0.6667
        sender,       Resistance500, 90,     75,   0.25
        """)
    void valueAndUncertaintyAreTheSensors(String sensor, Scale scale, double raw, double value, double uncertainty) {
        Result result = sense(SENSORS.get(sensor), scale, raw);

        assertThat(result.fields())
                .containsEntry("status", "OK")
                .containsEntry("unit", SENSORS.get(sensor).unit())
                .containsEntry("raw", raw)
                .containsEntry("raw_unit", scale.unit().symbol());
        assertThat(number(result, "value")).isCloseTo(value, within(0.001));
        assertThat(number(result, "uncertainty")).isCloseTo(uncertainty, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        pt100,        Resistance500, 0.3,       OVERLOAD, LOW,  a short
        pt100,        Resistance500, 18.5,      OVERLOAD, LOW,  a short
        pt100,        Resistance50k, 30,        OVERLOAD, LOW,  a short
        pt100,        Resistance500, 390.5,     OPEN,     HIGH, broken wire
        pt100,        Resistance500, Infinity,  OPEN,     HIGH, broken wire
        pt100,        Resistance50,  Infinity,  OVERLOAD, HIGH,
        pt1000,       Resistance5k,  108,       OVERLOAD, LOW,  a short
        ntc,          Resistance50,  -0.01,     OVERLOAD, HIGH, a short
        ntc,          Resistance5M,  2e6,       OPEN,     LOW,  broken wire
        ntc,          Resistance50M, Infinity,  OPEN,     LOW,  broken wire
        ntc,          Resistance50k, Infinity,  OVERLOAD, LOW,
        small ntc,    Resistance50,  2,         OVERLOAD, HIGH, a short
        loop,         CurrentDC50m,  0.00359,   OPEN,     LOW,  under 3.6 mA
        loop,         CurrentDC5,    0.0045,    OPEN,     LOW,  under 3.6 mA
        loop,         CurrentDC50m,  -0.012,    OPEN,     LOW,  Swap the leads
        loop,         CurrentDC50m,  -Infinity, OPEN,     LOW,  Swap the leads
        loop,         CurrentDC50m,  0.02101,   OVERLOAD, HIGH, over 21 mA
        falling loop, CurrentDC50m,  0,         OPEN,     HIGH, under 3.6 mA
        """)
    void aBrokenSensorHasNoValueAndNeverPasses(
            String sensor, Scale scale, double raw, String status, String limit, String problem) {
        Result result = sense(SENSORS.get(sensor), scale, raw);

        assertThat(result.fields())
                .containsEntry("status", status)
                .containsEntry("limit", limit)
                .doesNotContainKeys("value", "unit", "uncertainty");
        assertThat(result.input().orElseThrow().problem().orElse("none")).contains(problem == null ? "none" : problem);
    }

    @ParameterizedTest
    @CsvSource({"loop, CurrentDC50m, 0.0036", "loop, CurrentDC50m, 0.021", "sender, Resistance500, 0.2"})
    void aSaturatedSensorIsOverRange(String sensor, Scale scale, double raw) {
        assertThat(sense(SENSORS.get(sensor), scale, raw).fields())
                .containsEntry("status", "OVER_RANGE")
                .containsKey("value")
                .doesNotContainKey("uncertainty");
    }

    @Test
    void leadsComeOffTheResistanceAndDoNotHideAShort() {
        Sensor far = Sensor.PT100.withLeads(20);

        assertThat(number(sense(far, Scale.Resistance500, 158.51), "value")).isCloseTo(100, within(0.018));
        assertThat(sense(far, Scale.Resistance500, 20).reading().value()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SENSORS.get("loop").withLeads(1));
    }

    @ParameterizedTest
    @CsvSource({
        "pt100, VoltageDC5, Resistance500",
        "pt100, Continuity, Resistance500",
        "loop, CurrentAC50m, CurrentDC50m",
        "loop, CurrentDC5m, holds 21 mA",
        "shunt, Diode, VoltageDC500m"
    })
    void aScaleThatCannotReadTheSensorIsRefused(String sensor, Scale scale, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SENSORS.get(sensor).check(scale))
                .withMessageContaining(advice);
    }

    @Test
    void nullLimitsAndAnUnfinishedWindowFollowTheSensor() {
        Analysis analysis = Analysis.PLAIN
                .through(SENSORS.get("loop"))
                .relativeTo(1)
                .within(new Limits(OptionalDouble.empty(), OptionalDouble.of(8), 0))
                .over(new Window.Count(10));
        Analyzer analyzer = new Analyzer(analysis);
        for (double amperes : new double[] {0.012, 0, 0.020}) {
            assertThat(analyzer.accept(reading(Scale.CurrentDC50m, amperes, 1, 0)))
                    .isEmpty();
        }

        Result window = analyzer.finish().orElseThrow();

        assertThat(window.fields())
                .containsEntry("unit", "bar")
                .containsEntry("limit", "HIGH")
                .containsEntry("count", 2L)
                .containsEntry("overloads", 1L);
        assertThat(number(window, "mean")).isCloseTo(6.5, within(1e-9));
        assertThat(number(window, "raw")).isCloseTo(0.016, within(1e-9));
        assertThat(analysis.fieldNames(Scale.CurrentDC50m))
                .containsSubsequence(window.fields().keySet());
        assertThat(analyzer.finish()).isEmpty();
    }

    @Test
    void aTotalTakesInSkippedReadingsInTheSensorsUnit() {
        Analyzer analyzer = new Analyzer(
                Analysis.PLAIN.through(SENSORS.get("shunt")).totalling(Measurement.of(Scale.VoltageDC500m)));
        for (int i = 0; i < 9000; i++) {
            analyzer.skip(reading(Scale.VoltageDC500m, 0.075 * i / 9000, i, 400L * i));
        }

        Result afterAnHour = analyzer.accept(reading(Scale.VoltageDC500m, 0.075, 9000, 3_600_000))
                .orElseThrow();

        assertThat(number(afterAnHour, "total")).isCloseTo(50, within(1e-9));
        assertThat(afterAnHour.fields()).containsEntry("total_unit", "Ah").containsEntry("total_missing", 0.0);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        a fault,                NaN,      3, 800,  1200, 800
        an overload,            Infinity, 3, 800,  1200, 800
        a lost conversion,      3.6,      4, 1000, 1400, 600
        time on another scale,  3.6,      3, 5400, 5800, 5000
        """)
    void timeWithNoValueIsCountedAndNeverBridged(
            String what, double third, long sequence, long at, long end, long missing) {
        Analyzer analyzer = new Analyzer(Analysis.PLAIN.totalling(Measurement.of(Scale.CurrentDC5)));
        analyzer.accept(reading(Scale.CurrentDC5, 3.6, 1, 0));
        analyzer.accept(reading(Scale.CurrentDC5, 3.6, 2, 400));
        analyzer.accept(reading(Scale.CurrentDC5, third, sequence, at));

        Total total = analyzer.accept(reading(Scale.CurrentDC5, 3.6, sequence + 1, end))
                .flatMap(Result::total)
                .orElseThrow();

        assertThat(total.missing()).as(what).isEqualTo(Duration.ofMillis(missing));
        assertThat(total.counted()).isEqualTo(Duration.ofMillis(end - missing));
        assertThat(total.value()).isCloseTo((end - missing) * 1e-6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"kW, kWh", "bar, bar·h", "m³/h, m³"})
    void aTotalsUnitIsTheValuesTimesHours(String unit, String summed) {
        Analysis analysis =
                Analysis.PLAIN.through(Sensor.loop(0, 1, unit)).totalling(Measurement.of(Scale.CurrentDC50m));

        assertThat(new Analyzer(analysis)
                        .accept(reading(Scale.CurrentDC50m, Double.NaN, 1, 0))
                        .orElseThrow()
                        .fields())
                .containsEntry("total_unit", summed);
    }
}
