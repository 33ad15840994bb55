package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dmmshield.api.History;
import org.dmmshield.api.History.Span;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Timeline;
import org.junit.jupiter.api.Test;

/** What a meter remembers of a day, from made-up readings in virtual time. */
class HistoryTest {
    private static final Measurement LOGGER = Measurement.of(Scale.VoltageDC5).by("logger");
    private static final long SECOND = 1_000_000_000;
    private static final long HOUR = 3600 * SECOND;

    private final Clock clock = new Clock();
    private final UseLog log = new UseLog(clock, use -> use.user().equals("stream"));

    @Test
    void aDayKeepsEverySpikeOverloadFaultAndGapAndNothingOlder() {
        take(LOGGER, Status.OK, 99, SECOND);
        steady(2 * 3600);
        take(LOGGER, Status.OK, 4.75, SECOND);
        take(LOGGER, Status.OK, -1.5, SECOND);
        long spike = clock.nanos;
        steady(3600);
        take(LOGGER, Status.OVERLOAD, 0, SECOND);
        steady(3600);
        take(LOGGER, Status.FAULT, 0, SECOND);
        steady(3600);
        take(LOGGER, Status.OK, 3.25, 5 * SECOND);
        long gap = clock.nanos;
        steady(20 * 3600);

        List<Span> spans = history().earlier();

        assertThat(clock.nanos - spans.get(0).from()).isBetween(24 * HOUR, 24 * HOUR + 64 * SECOND);
        assertThat(spans).allMatch(span -> span.to() - span.from() < 64 * SECOND);
        assertThat(spans)
                .filteredOn(span -> span.minimum() != 3.25 || span.maximum() != 3.25)
                .singleElement()
                .matches(span -> span.minimum() == -1.5 && span.maximum() == 4.75 && holds(span, spike));
        assertThat(spans.stream().mapToInt(Span::overloads).sum()).isOne();
        assertThat(spans.stream().mapToInt(Span::faults).sum()).isOne();
        assertThat(spans).filteredOn(Span::gap).singleElement().matches(span -> holds(span, gap));
    }

    @Test
    void eachReadingCountsOnceAndMicrovoltsSurviveBesideVolts() {
        for (int i = 0; i < 40_000; i++) {
            take(LOGGER, Status.OK, 4 + (i % 2 == 0 ? 1e-5 : -1e-5), SECOND / 40);
        }

        History history = history();

        assertThat(history.earlier().stream().mapToInt(Span::values).sum()
                        + history.latest().size())
                .isEqualTo(40_000);
        Span second = history.earlier().get(10);
        assertThat(second.values()).isEqualTo(40);
        assertThat(second.mean()).isCloseTo(4, within(1e-6));
        assertThat(second.deviation()).isCloseTo(1e-5 * Math.sqrt(40 / 39.0), within(2e-8));
    }

    @Test
    void aTimersPausesAreNoGapsButEachMissedReadingIs() {
        for (int minute = 0; minute < 600; minute++) {
            take(LOGGER, Status.OK, minute, (minute == 100 ? 3600 : minute == 101 ? 120 : 60) * SECOND);
        }

        // Nothing tells yet whether the very first pause is usual.
        assertThat(history().earlier())
                .filteredOn(Span::gap)
                .extracting(Span::mean)
                .containsExactly(1.0, 100.0, 101.0);
    }

    @Test
    void aMovedWallClockMovesTheWholeHistoryAndLosesNothing() {
        steady(1000);
        clock.origin = clock.origin.plus(Duration.ofDays(400));
        steady(1000);
        clock.origin = clock.origin.minus(Duration.ofDays(3));

        History history = history();

        assertThat(history.earlier()).noneMatch(Span::gap);
        assertThat(history.timeOf(history.earlier().get(0).from()))
                .isEqualTo(clock.now().minusSeconds(1999));
    }

    @Test
    void visitorsPushOutNeitherASlowLoggerNorANewStream() {
        take(LOGGER, Status.OK, 1, SECOND);
        take(LOGGER, Status.OK, 2, HOUR);
        log.begin(LOGGER.by("stream"));
        for (int i = 0; i < 200; i++) {
            take(LOGGER.by("visitor " + i), Status.OK, 0, SECOND);
            take(LOGGER.by("visitor " + i), Status.OK, 0, SECOND);
        }

        assertThat(users()).hasSize(Use.REMEMBERED).contains("logger", "stream", "visitor 199");
    }

    @Test
    void usesThatEndedOverADayAgoGoFirst() {
        for (int i = 0; i < 2 * Use.REMEMBERED; i++) {
            take(LOGGER.by("old " + i % Use.REMEMBERED), Status.OK, 0, HOUR);
        }
        take(LOGGER, Status.OK, 1, 25 * HOUR);
        for (int i = 0; i < 20; i++) {
            take(LOGGER.by("visitor " + i), Status.OK, 0, SECOND);
        }

        assertThat(users()).contains("logger", "visitor 0");
    }

    private List<String> users() {
        return log.list().stream().map(use -> use.measurement().user()).toList();
    }

    private History history() {
        return log.history(log.list().get(0).id()).orElseThrow();
    }

    private static boolean holds(Span span, long nanos) {
        return span.from() <= nanos && nanos <= span.to();
    }

    private void steady(int seconds) {
        for (int i = 0; i < seconds; i++) {
            take(LOGGER, Status.OK, 3.25, SECOND);
        }
    }

    private void take(Measurement use, Status status, double value, long pause) {
        clock.spin(pause);
        Reading reading = new Reading(
                clock.now(),
                0,
                "bench",
                Optional.empty(),
                Optional.of(Scale.VoltageDC5),
                status,
                status.hasValue() ? OptionalDouble.of(value) : OptionalDouble.empty(),
                false,
                OptionalDouble.empty(),
                Optional.empty(),
                status == Status.FAULT ? Optional.of("No answer.") : Optional.empty());
        log.add(use, reading.at(clock.nanos));
    }

    private static final class Clock implements Timeline {
        long nanos = -HOUR;
        Instant origin = Instant.parse("2026-01-01T00:00:00Z");

        @Override
        public long nanos() {
            return nanos;
        }

        @Override
        public Instant now() {
            return origin.plusNanos(nanos);
        }

        @Override
        public void spin(long pause) {
            nanos += pause;
        }

        @Override
        public void sleep(long pause) {
            spin(pause);
        }

        @Override
        public boolean isVirtual() {
            return true;
        }
    }
}
