package org.dmmshield.api.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.junit.jupiter.api.Test;

class AnalyzerTest {
    private static final double OVERLOAD = Double.POSITIVE_INFINITY;
    private static final double FAULT = Double.NaN;

    private static Reading reading(Scale scale, long millis, double value, CalibrationSource source) {
        Instant time = Instant.ofEpochMilli(millis);
        if (Double.isNaN(value)) {
            return Reading.fault(time, "bench", Optional.empty(), Optional.of(scale), "unplugged");
        }
        boolean finite = Double.isFinite(value);
        return new Reading(
                time,
                1,
                "bench",
                Optional.empty(),
                Optional.of(scale),
                finite ? Status.OK : Status.OVERLOAD,
                finite ? OptionalDouble.of(value) : OptionalDouble.empty(),
                value < 0,
                finite ? scale.accuracy() : OptionalDouble.empty(),
                Optional.of(source),
                Optional.empty());
    }

    private static List<Map<String, Object>> analyze(Analysis analysis, Scale scale, double... values) {
        Analyzer analyzer = new Analyzer(analysis);
        return Arrays.stream(values)
                .mapToObj(value -> reading(scale, 0, value, CalibrationSource.USER))
                .flatMap(reading -> analyzer.accept(reading).stream())
                .map(Result::fields)
                .toList();
    }

    @Test
    void limitsSeeTheRelativeValueAndHoldAFailureUntilItIsBackByTheHysteresis() {
        Analysis analysis =
                Analysis.PLAIN.relativeTo(10).within(new Limits(OptionalDouble.of(1), OptionalDouble.of(3), 0.5));

        assertThat(analyze(
                        analysis,
                        Scale.VoltageDC50,
                        13,
                        13.1,
                        12.75,
                        FAULT,
                        12.75,
                        12.5,
                        12.75,
                        10.9,
                        11.25,
                        11.5,
                        OVERLOAD,
                        -OVERLOAD))
                .extracting(fields -> fields.getOrDefault("limit", "-"))
                .containsExactly(
                        "PASS", "HIGH", "HIGH", "-", "HIGH", "PASS", "PASS", "LOW", "LOW", "PASS", "HIGH", "LOW");
        assertThat(analyze(analysis, Scale.VoltageDC50, 13).get(0))
                .containsEntry("value", 3.0)
                .containsEntry("null", 10.0);
    }

    @Test
    void continuityHasAThreshold() {
        assertThat(analyze(Analysis.PLAIN.connectedUpTo(25), Scale.Continuity, 25, 26, OVERLOAD, FAULT))
                .extracting(fields -> fields.get("continuity"))
                .containsExactly(true, false, false, null);
        assertThat(analyze(Analysis.PLAIN, Scale.Resistance50, 1).get(0)).doesNotContainKey("continuity");
    }

    @Test
    void overloadsAndFaultsAreCountedApartAndAWindowWithAnOverloadIsNotOk() {
        List<Map<String, Object>> windows = analyze(
                Analysis.PLAIN.over(new Window.Count(5)),
                Scale.VoltageDC5,
                1,
                OVERLOAD,
                2,
                FAULT,
                3,
                4,
                4,
                4,
                4,
                4,
                OVERLOAD,
                FAULT,
                FAULT,
                FAULT,
                FAULT,
                1);

        assertThat(windows).hasSize(3);
        assertThat(windows.get(0))
                .containsAllEntriesOf(Map.of(
                        "count",
                        3L,
                        "minimum",
                        1.0,
                        "maximum",
                        3.0,
                        "mean",
                        2.0,
                        "deviation",
                        1.0,
                        "overloads",
                        1L,
                        "faults",
                        1L,
                        "status",
                        "OVER_RANGE"))
                .doesNotContainKey("uncertainty");
        assertThat(windows.get(1))
                .containsAllEntriesOf(Map.of("sequence", 2L, "status", "OK", "value", 4.0, "uncertainty", 0.005));
        assertThat(windows.get(2))
                .containsEntry("status", "FAULT")
                .doesNotContainKeys("value", "mean", "minimum", "deviation");
    }

    @Test
    void aWindowThatEndsInAFaultOrIsMostlyFaultsIsAFaultAndNoneWithAFaultPasses() {
        Analysis analysis = Analysis.PLAIN
                .within(new Limits(OptionalDouble.empty(), OptionalDouble.of(20), 0))
                .over(new Window.Count(3));

        List<Map<String, Object>> windows =
                analyze(analysis, Scale.Continuity, 1, 1, FAULT, FAULT, FAULT, 1, 1, FAULT, 1);

        assertThat(windows).extracting(fields -> fields.get("status")).containsExactly("FAULT", "FAULT", "OK");
        assertThat(windows.get(0))
                .containsEntry("error", "unplugged")
                .containsEntry("mean", 1.0)
                .doesNotContainKey("value");
        assertThat(windows).allSatisfy(fields -> assertThat(fields).doesNotContainKeys("limit", "continuity"));
    }

    @Test
    void aSummaryKeepsTheWorstOfItsWindow() {
        Analyzer analyzer = new Analyzer(Analysis.PLAIN
                .within(new Limits(OptionalDouble.empty(), OptionalDouble.of(20), 0))
                .over(new Window.Count(3)));
        analyzer.accept(reading(Scale.Continuity, 0, 1, CalibrationSource.USER));
        analyzer.accept(reading(Scale.Continuity, 0, 30, CalibrationSource.NONE));

        assertThat(analyzer.accept(reading(Scale.Continuity, 0, 1, CalibrationSource.USER))
                        .orElseThrow()
                        .fields())
                .containsAllEntriesOf(Map.of("limit", "HIGH", "continuity", false, "calibration", "NONE"));
    }

    @Test
    void timeWindowsKeepTheirGridAndSurviveAClockThatJumps() {
        Analyzer analyzer = new Analyzer(Analysis.PLAIN.over(new Window.Time(Duration.ofSeconds(1))));

        List<Long> counts = LongStream.of(5000, 5700, 6400, 7100, 7800, 99_000, 99_500, 100, 800, 1100)
                .mapToObj(millis -> analyzer.accept(reading(Scale.VoltageDC5, millis, 1, CalibrationSource.USER)))
                .flatMap(Optional::stream)
                .map(result -> result.statistics().orElseThrow().count())
                .toList();

        assertThat(counts).containsExactly(2L, 1L, 2L, 2L, 2L);
    }

    @Test
    void timeWindowsFollowMonotonicTimeWhenTheWallClockIsMoved() {
        Analyzer analyzer = new Analyzer(Analysis.PLAIN.relativeTo(1).over(new Window.Time(Duration.ofSeconds(4))));

        List<Long> counts = LongStream.rangeClosed(0, 40)
                .mapToObj(i -> reading(
                                Scale.VoltageDC5,
                                400 * i + (i < 14 ? 50_000 : i < 26 ? 0 : 3_600_123),
                                1,
                                CalibrationSource.USER)
                        .at(Long.MAX_VALUE - 1_000_000_000 + 400_000_000 * i)
                        .numbered(i))
                .flatMap(reading -> analyzer.accept(reading).stream())
                .map(result -> result.statistics().orElseThrow().count())
                .toList();

        assertThat(counts).containsExactly(10L, 10L, 10L, 10L);
    }

    @Test
    void nanovoltsOfNoiseBesideFiftyVoltsKeepTheirDeviation() {
        double[] values = IntStream.range(0, 100_000)
                .mapToDouble(i -> 49 + (i % 2 == 0 ? 1e-8 : -1e-8))
                .toArray();

        Map<String, Object> summary = analyze(
                        Analysis.PLAIN.over(new Window.Count(values.length)), Scale.VoltageDC50, values)
                .get(0);

        assertThat((Double) summary.get("deviation")).isCloseTo(1e-8, withinPercentage(0.1));
    }
}
