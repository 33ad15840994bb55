package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.junit.jupiter.api.Test;

class PinsAndTimeTest extends BoardFixture {
    @Test
    void thePinsHaveOneOwnerAtATime() throws Exception {
        assertThatThrownBy(board.pins()::open)
                .isInstanceOf(ShieldException.class)
                .hasMessageContaining("already open");
        host.pins.close();
        OpenPins next = board.pins().open();
        next.write(Line.RLI, true);
        host.pins.close();
        assertThat(board.level(Line.RLI)).isTrue();
        assertThatThrownBy(host.pins::read).isInstanceOf(ShieldException.class).hasMessageContaining("closed");
        assertThatThrownBy(() -> host.pins.write(Line.DI, true)).isInstanceOf(ShieldException.class);
        assertThatThrownBy(() -> next.write(Line.DO, true)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void closingDrivesIdleLevelsEvenInMidFrame() throws Exception {
        List<Line> moved = List.of(Line.RLI, Line.RLU, Line.RLD, Line.CS_DMM, Line.DI, Line.CLK);
        for (Line line : moved) {
            host.set(line, !line.idleLevel());
        }
        host.pins.close();
        assertThat(moved).allMatch(line -> board.level(line) == line.idleLevel());
        assertThat(board.counters()).isEqualTo(new Simulation.Counters(0, 1, 6, 0, 0));
    }

    @Test
    void virtualTimePassesOnlyByWaiting() throws Exception {
        Instant start = host.time.now();
        host.pins.write(Line.CLK, true);
        host.pins.read();
        host.time.sleep(-5);
        host.time.spin(7);
        host.time.sleep(1_000);
        assertThat(host.time.nanos()).isEqualTo(1_007);
        assertThat(host.time.now()).isEqualTo(start.plusNanos(1_007));
        assertThat(host.time.isVirtual()).isTrue();
    }

    @Test
    void anInterruptEndsASleepWhereItStruck() {
        board.at(40, Thread.currentThread()::interrupt);
        assertThatThrownBy(() -> host.time.sleep(Long.MAX_VALUE)).isInstanceOf(InterruptedException.class);
        assertThat(host.time.nanos()).isEqualTo(40);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void actionsRunOnceEachAtTheirOwnTime() throws Exception {
        List<String> ran = new ArrayList<>();
        board.at(300, () -> ran.add("b" + host.time.nanos()));
        board.at(300, () -> ran.add("c" + host.time.nanos()));
        board.at(100, () -> ran.add("a" + host.time.nanos()));
        board.at(0, () -> ran.add("now"));
        assertThat(ran).containsExactly("now");
        host.time.sleep(300);
        assertThat(ran).containsExactly("now", "a100", "b300", "c300");
        host.time.sleep(300);
        assertThat(ran).hasSize(4);
    }

    @Test
    void worksInRealTime() throws Exception {
        use(new BoardSimulator().create(board.pins().shield(), Simulator.DEFAULT_SERIAL, Optional.empty(), false));
        assertThat(host.time.isVirtual()).isFalse();
        board.pinCounts(42);
        host.select(Scale.VoltageDC5);
        host.write(0x22, 0x10);
        assertThat(host.counts()).isEqualTo(42);
        board.at(host.time.nanos() + 1_000, board::unplug);
        host.time.spin(1_000);
        assertThat(host.read(0x22)).isZero();
    }
}
