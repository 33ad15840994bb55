package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Use;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.support.SystemTimeline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Watching a meter without measuring, on the simulator. */
class WatchingTest {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5).by("logger");

    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void showsWhatEachUserGotAndTouchesNothing() throws Exception {
        bench.apply(3.3, Scale.VoltageDC5);
        Reading first = bench.meter.read(VOLTS);
        bench.meter.read(Measurement.of(Scale.VoltageDC50));
        Reading second = bench.meter.read(VOLTS);
        Simulation.Counters before = bench.board.counters();

        List<Use> uses = bench.meter.uses();

        assertThat(uses)
                .extracting(use -> use.measurement().user())
                .containsExactly("logger", Thread.currentThread().getName());
        assertThat(uses).noneMatch(Use::streaming);
        assertThat(uses.get(0).readings()).containsExactly(first.numbered(1), second.numbered(2));
        assertThat(bench.board.counters()).isEqualTo(before);
    }

    @Test
    void aStreamShowsFromItsStartAndKeepsItsReadingsWhenItStartsAgain() throws Exception {
        ReadingStream stream = bench.meter.stream(VOLTS);
        Use opened = onlyUse();
        stream.next();
        stream.close();
        Use closed = onlyUse();
        bench.meter.stream(VOLTS);

        assertThat(opened.streaming()).isTrue();
        assertThat(closed.streaming()).isFalse();
        assertThat(onlyUse().id()).isEqualTo(opened.id());
        assertThat(onlyUse().readings()).hasSize(1);
    }

    @Test
    void keepsOnlyTheLatestReadingsAndEachOnce() throws Exception {
        bench.meter.stream(VOLTS);
        MeterRig.take(bench.meter.stream(VOLTS), 300);

        assertThat(onlyUse().readings())
                .hasSize(ReadingStream.CAPACITY)
                .extracting(Reading::time)
                .doesNotHaveDuplicates();
        assertThat(onlyUse().readings()).last().extracting(Reading::sequence).isEqualTo(300L);
    }

    @Test
    void forgetsTheUsesThatWereIdleLongest() throws Exception {
        for (int i = 0; i < 50; i++) {
            bench.meter.read(VOLTS.by("visitor " + i));
            bench.meter.read(VOLTS);
        }

        assertThat(bench.meter.uses()).hasSize(Use.REMEMBERED);
        assertThat(bench.meter.uses().get(0).readings()).hasSize(50);
    }

    @Test
    void aReadingAgesWhileVirtualTimeStandsStill() throws Exception {
        bench.meter.read(VOLTS);
        Duration earlier = onlyUse().idle();
        new SystemTimeline().spin(1_000_000);

        assertThat(onlyUse().idle()).isGreaterThan(earlier);
    }

    private Use onlyUse() {
        assertThat(bench.meter.uses()).hasSize(1);
        return bench.meter.uses().get(0);
    }
}
