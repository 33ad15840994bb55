package org.dmmshield.standalone.log;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Limits;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Window;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.reading.ReadingPrinter;
import org.junit.jupiter.api.Test;

class RecorderTest {
    private static final Measurement AMPERES = Measurement.of(Scale.CurrentDC5);
    private static final Analysis LIMITED =
            Analysis.PLAIN.within(new Limits(OptionalDouble.of(0.5), OptionalDouble.empty(), 0));
    private static final double FAULT = Double.NaN;

    private final List<Result> rows = new ArrayList<>();
    private Analysis analysis = Analysis.PLAIN;
    private Duration interval = ofMinutes(1);
    private Duration duration;
    private Duration period = ofMillis(400);
    private DoubleUnaryOperator wallClock = seconds -> seconds;
    private long count = Long.MAX_VALUE;
    private boolean nullsFirst;
    private boolean stopsAtLimit;

    @Test
    void rowsKeepTheirGridThoughTheCrystalIsSlow() {
        period = ofMillis(437);
        duration = ofHours(5);

        assertThat(run(1e6, seconds -> 1).hasEnded()).isTrue();

        assertThat(rows).hasSize(301);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(seconds(rows.get(i))).isCloseTo(60.0 * i, within(0.437));
            assertThat(rows.get(i).reading().sequence()).isEqualTo(i + 1);
        }
    }

    @Test
    void theWallClockMovesNeitherRowsNorTheEnd() {
        duration = ofMinutes(4);
        wallClock = seconds -> seconds < 90 ? seconds : seconds < 150 ? seconds - 3600 : seconds + 86_400;

        run(1000, seconds -> 1);

        assertThat(rows).extracting(RecorderTest::seconds).containsExactly(0.0, 60.0, 120.0, 180.0, 240.0);
    }

    @Test
    void aStallLeavesAGapInTheSequenceAndNoBurst() {
        Recorder recorder = recorder();

        for (double seconds : new double[] {0, 200, 200.4, 200.8, 240}) {
            recorder.accept(reading(1, seconds, 1));
        }

        assertThat(field("sequence")).containsExactly(1L, 4L, 5L);
    }

    @Test
    void withoutAnIntervalEveryReadingIsARowUpToTheCount() {
        interval = Duration.ZERO;
        count = 3;

        run(10, seconds -> 1).finish();

        assertThat(rows).extracting(RecorderTest::seconds).containsExactly(0.0, 0.4, 0.8);
    }

    @Test
    void aFaultIsARowAndStopsNothing() {
        analysis = LIMITED;
        stopsAtLimit = true;

        Recorder recorder = run(121, seconds -> seconds > 50 && seconds < 70 ? FAULT : 1);

        assertThat(field("status")).containsExactly("OK", "FAULT", "OK");
        assertThat(recorder.hasEnded()).isFalse();
        assertThat(recorder.hasWrittenFault()).isTrue();
    }

    @Test
    void oneFailedReadingBetweenRowsStopsTheLog() {
        analysis = LIMITED;
        stopsAtLimit = true;

        Recorder recorder = run(300, seconds -> seconds == 70 ? 0.25 : 1);

        assertThat(field("value")).containsExactly(1.0, 1.0, 0.25);
        assertThat(field("limit")).containsExactly("PASS", "PASS", "LOW");
        assertThat(field("sequence")).containsExactly(1L, 2L, 3L);
        assertThat(recorder.hasFailedLimit()).isTrue();
    }

    @Test
    void aLimitAloneStopsNothing() {
        analysis = LIMITED;

        assertThat(run(61, seconds -> 0.25).hasEnded()).isFalse();

        assertThat(field("limit")).containsExactly("LOW", "LOW");
    }

    @Test
    void theFailedReadingDoesNotDisappearInAMean() {
        analysis = LIMITED.over(new Window.Count(100));
        stopsAtLimit = true;

        run(300, seconds -> seconds == 130 ? 0.25 : 1);

        assertThat(field("count")).containsExactly(3L, 1L);
        assertThat(field("value")).containsExactly(1.0, 0.25);
    }

    @Test
    void theTotalHasThePulsesBetweenRowsAndTheTimeAfterTheLast() {
        analysis = Analysis.PLAIN.totalling(AMPERES);

        // 3.6 A for 10 s in each minute, which no row sees.
        run(150, seconds -> seconds % 60 > 9.9 && seconds % 60 < 19.9 ? 3.6 : 0).finish();

        assertThat(field("value")).containsOnly(0.0);
        assertThat(rows).extracting(RecorderTest::seconds).containsExactly(0.0, 60.0, 120.0, 150.0);
        assertThat(rows.get(3).total().orElseThrow().value()).isCloseTo(0.03, within(1e-9));
    }

    @Test
    void aFaultBetweenRowsIsMissingTimeInWindowsToo() {
        analysis = Analysis.PLAIN.totalling(AMPERES).over(new Window.Count(2));

        run(150, seconds -> seconds > 10.1 && seconds < 19.9 ? FAULT : 3.6).finish();

        assertThat(field("total_missing")).containsExactly(10.0, 10.0);
        assertThat(rows.get(1).total().orElseThrow().value()).isCloseTo(0.14, within(1e-9));
    }

    @Test
    void anUnfinishedWindowIsReportedOnce() {
        interval = Duration.ZERO;
        analysis = Analysis.PLAIN.over(new Window.Time(ofMinutes(1)));

        Recorder recorder = run(90, seconds -> 1);
        recorder.finish();
        recorder.finish();
        recorder.accept(reading(999, 500, 1));

        assertThat(field("count")).containsExactly(150L, 76L);
    }

    @Test
    void aDurationOfWholeWindowsBeginsNoFurtherOne() {
        interval = ofSeconds(10);
        duration = ofMinutes(2);
        analysis = Analysis.PLAIN.over(new Window.Time(ofMinutes(1)));

        run(300, seconds -> 1);

        assertThat(field("count")).containsExactly(6L, 6L);
    }

    @Test
    void theFirstReadingCanBeTheNull() {
        nullsFirst = true;
        analysis = Analysis.PLAIN.relativeTo(0);

        run(60, seconds -> 2 + seconds / 60);

        assertThat(field("value")).containsExactly(0.0, 1.0);
    }

    @Test
    void theMeterRestsUntilTheNextRowOrTheEnd() {
        duration = ofSeconds(100);

        assertThat(run(2, seconds -> 1).untilDue()).isEqualTo(ofSeconds(58));
        assertThat(run(62, seconds -> 1).untilDue()).isEqualTo(ofSeconds(38));
        assertThat(RestingStream.suits(plan())).isTrue();
        stopsAtLimit = true;
        assertThat(RestingStream.suits(plan())).isFalse();
        stopsAtLimit = false;
        analysis = Analysis.PLAIN.totalling(AMPERES);
        assertThat(RestingStream.suits(plan())).isFalse();
    }

    private Plan plan() {
        return new Plan(
                new ReadingPrinter(AMPERES, analysis, nullsFirst, count, Format.CSV),
                interval,
                Optional.ofNullable(duration),
                stopsAtLimit);
    }

    private Recorder recorder() {
        return new Recorder(plan(), rows::add);
    }

    private Recorder run(double untilSeconds, DoubleUnaryOperator input) {
        Recorder recorder = recorder();
        for (long i = 0; i * period.toMillis() <= untilSeconds * 1000 && !recorder.hasEnded(); i++) {
            double seconds = i * period.toMillis() / 1000.0;
            recorder.accept(reading(i + 1, seconds, input.applyAsDouble(seconds)));
        }
        return recorder;
    }

    private Reading reading(long sequence, double seconds, double value) {
        Instant time = Instant.ofEpochMilli(Math.round(wallClock.applyAsDouble(seconds) * 1000));
        Optional<Scale> scale = Optional.of(Scale.CurrentDC5);
        Reading reading = Double.isNaN(value)
                ? Reading.fault(time, "bench", Optional.empty(), scale, "No answer.")
                : new Reading(
                        time,
                        0,
                        "bench",
                        Optional.empty(),
                        scale,
                        Status.OK,
                        OptionalDouble.of(value),
                        false,
                        OptionalDouble.empty(),
                        Optional.empty(),
                        Optional.empty());
        return reading.numbered(sequence).at(Math.round(seconds * 1e9));
    }

    private List<Object> field(String name) {
        return rows.stream().map(row -> row.fields().get(name)).toList();
    }

    private static double seconds(Result row) {
        return row.reading().nanos().orElseThrow() / 1e9;
    }
}
