package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each relay does to what the converter sees. */
class RelaysTest extends BoardFixture {
    private static final long SATURATED = 0x7FFFFE;

    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, 3.3, stuck:RLU=0, 0",
        "VoltageDC5, 3.3, 'swap:RLU,RLD', 0",
        "VoltageDC5, 3.3, stuck:RLD=1, 3.3",
        "VoltageAC5, 3.3, stuck:RLU=0, 0",
        "VoltageDC500m, 0.3, stuck:RLD=0, 0",
        "Resistance5M, 2.5e6, stuck:RLU=1, 2e6",
        "CurrentDC5m, 0.004, stuck:RLI=0, 0.00004",
        "CurrentDC500m, 0.004, stuck:RLI=1, 0.4"
    })
    void aWrongRelayGivesAPlausibleNumber(Scale scale, double input, String fault, double expected) throws Exception {
        board.inject(Fault.parse(fault));
        apply(input, scale.unit());

        host.select(scale);
        host.skip(10_000 * Host.MS);

        // The board's errors are those of the scale that is really set, which the host does not correct.
        assertThat(host.value()).isCloseTo(expected, within(0.06 * expected + scale.fullScale() / 1000));
    }

    @Test
    void withoutRldAShortIsOpen() throws Exception {
        board.inject(Fault.parse("stuck:RLD=0"));
        apply(0, Unit.OHM);

        host.settleOn(Scale.Resistance500);

        assertThat(host.counts()).isEqualTo(SATURATED);
    }

    @Test
    void linkedJacksShowTheFuseAndEitherShunt() throws Exception {
        board.linkJacks();
        host.settleOn(Scale.Resistance500);
        assertThat(host.value()).isCloseTo(1.8, within(0.1));

        host.set(Line.RLI, true);
        host.skip(3_000 * Host.MS);
        assertThat(host.value()).isCloseTo(115.8, within(0.1));

        board.blowFuse();
        host.skip(3_000 * Host.MS);
        assertThat(host.counts()).isEqualTo(SATURATED);

        apply(47, Unit.OHM);
        host.skip(3_000 * Host.MS);
        assertThat(host.value()).isCloseTo(47, within(0.1));
    }

    @Test
    void aBlownFusePassesNoCurrent() throws Exception {
        board.blowFuse();
        apply(0.3, Unit.AMPERE);

        host.settleOn(Scale.CurrentDC500m);

        assertThat(host.value()).isCloseTo(0, within(1e-4));
    }

    /** 4C is the command to write register 26, and also the instruction that allows writes to the EEPROM. */
    @ParameterizedTest
    @CsvSource({"2, 0", "12, 1"})
    void aFloatingEepromHearsTheConvertersFramesForHalfOfEachCycleOfHum(long millis, long enables) throws Exception {
        board.floatEepromSelect();
        host.time.sleep(millis * Host.MS);

        host.write(0x26, 0);

        assertThat(board.writeEnables()).isEqualTo(enables);
    }
}
