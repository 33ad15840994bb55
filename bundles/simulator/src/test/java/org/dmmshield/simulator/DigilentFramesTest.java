package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;

class DigilentFramesTest extends BoardFixture {
    private static final Map<String, Long> PINNED_IN_STEP = Map.of(
            "read registers 00-1F, AD1 = -1234567",
            -1234567L,
            "read registers 00-1F, RMS = 0x0123456789",
            0x0123456789L);

    @Test
    void answersEveryFrameBitForBit() throws Exception {
        List<Digilent.Row> frames = Digilent.table("frames.tsv");
        // The frames come from a model that powers up with no brown-out flag.
        host.flags();
        long before = board.counters().clocks();
        for (Digilent.Row frame : frames) {
            if (PINNED_IN_STEP.containsKey(frame.text("step"))) {
                board.pinCounts(PINNED_IN_STEP.get(frame.text("step")));
                host.time.sleep(400 * Host.MS);
            }
            replay(frame);
            host.time.sleep(6 * Host.MS);
        }
        long clocks = frames.stream()
                .mapToLong(frame -> frame.text("shield_to_host").length())
                .sum();
        assertThat(board.counters()).isEqualTo(new Simulation.Counters(5, before + clocks, 3, 1, 0));
    }

    private void replay(Digilent.Row frame) throws ShieldException {
        String sent = frame.text("host_to_shield");
        if (frame.text("target").equals("relay")) {
            for (String relay : sent.split(" ")) {
                host.set(Line.valueOf(relay.substring(0, 3)), relay.endsWith("1"));
            }
        } else {
            assertThat(host.frame(frame.text("target").equals("dmm") ? Line.CS_DMM : Line.CS_EEPROM, sent))
                    .as(frame.text("step"))
                    .matches(frame.text("shield_to_host").replace('-', '.'));
        }
    }
}
