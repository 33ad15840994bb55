package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.dmmshield.api.simulation.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfTestTest extends OnRig {
    @Test
    void aSoundShieldPassesThroughRareBitErrorsAndNoRelayMoves() {
        rig.board.inject(new Fault.Noise(1e-4));

        assertThat(rig.ask("*TST?")).isEqualTo("0");
        assertThat(rig.errors()).isEmpty();
        assertThat(rig.board.counters().relayOperations()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"no-5v | wire: 5V; CS_DMM.", "stuck:CS_EEPROM=0 | wire: CS_EEPROM.", "noise:0.01 | bits were wrong"
            })
    void aFaultIsOneErrorThatSaysWhereToLook(String fault, String advice) {
        rig.board.inject(Fault.parse(fault));

        assertThat(rig.ask("*TST?")).isEqualTo("1");
        assertThat(rig.ask("SYST:ERR?")).startsWith("-330,").contains(advice);
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void aReservedMeterIsLeftAlone() throws Exception {
        rig.meter.reserve("a test", Duration.ofMinutes(1));

        assertThat(rig.ask("*TST?")).isEqualTo("1");
        assertThat(rig.ask("SYST:ERR?")).contains("reserved for a test");
        assertThat(rig.board.counters().clocks()).isZero();
    }
}
