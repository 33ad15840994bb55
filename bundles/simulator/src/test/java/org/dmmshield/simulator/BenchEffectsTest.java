package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a real bench adds to a perfect board. */
class BenchEffectsTest extends BoardFixture {
    @Test
    void theBrownOutFlagOfThePowerUpSurvivesAReset() throws Exception {
        host.write(0x37, 0x60);
        assertThat(host.flags()).isEqualTo(0x80);
        assertThat(host.flags()).isZero();
    }

    @Test
    void aFlagThatRisesDuringAPollIsLostButItsResultIsThere() throws Exception {
        board.pinCounts(7);
        host.select(Scale.VoltageDC5);
        host.flags();
        host.set(Line.CS_DMM, false);
        String answer = host.clock(Host.bits(0x1E * 2 + 1, 8) + "000");
        host.time.sleep(400 * Host.MS);
        answer += host.clock("000000");
        host.set(Line.CS_DMM, true);

        assertThat(answer).endsWith("00000000");
        assertThat(host.flags()).isZero();
        assertThat(host.readSigned(0x00, 3)).isEqualTo(7);
    }

    @Test
    void theInputFilterChargesFromZeroAfterAChangeOfScale() throws Exception {
        apply(4, Unit.VOLT);
        host.select(Scale.VoltageDC5);
        host.write(0x22, 0x13);
        host.skip(51 * Host.MS);
        double missing = 30.0 / 25 * (Math.exp(-50 / 30.0) - Math.exp(-75 / 30.0));
        assertThat(host.value()).isCloseTo(4 * (1 - missing), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, false, 5, 0",
        "VoltageAC5, false, 0.02, 50000",
        "VoltageAC500m, false, 0, 262143",
        "VoltageAC500m, true, 0.02, 0"
    })
    void aLevelUnderAcClipsTheSensitiveScalesUnlessTheyAreAcCoupled(
            Scale scale, boolean coupled, double reads, long lowPass) throws Exception {
        board.setAcCoupled(coupled);
        board.apply(Signal.withRipple(5, 0.02, Unit.VOLT));
        host.settleOn(scale);
        assertThat(host.value()).isCloseTo(reads, within(3e-4));
        assertThat(host.readSigned(0x06, 3)).isCloseTo(lowPass, within(1500L));
    }

    @Test
    void noiseFlipsItsShareOfTheBitsAndTheSameOnesEachTime() throws Exception {
        List<Integer> first = noisySamples();
        use(SimulatedBoard.virtual());
        assertThat(noisySamples()).isEqualTo(first).hasSizeBetween(70, 130);
    }

    @ParameterizedTest
    @CsvSource({
        "'swap:RLI,RLU', true, true",
        "no-5v, false, true",
        "stuck:CS_DMM=1, false, true",
        "stuck:cs_eeprom=0, true, false",
        "stuck:CLK=0, false, false",
        "stuck:DO=1, false, false",
        "'swap:DI,DO', false, false",
        "'swap:CLK,DI', false, false"
    })
    void aWiringFaultSilencesTheChipsBehindItUntilItIsMended(String fault, boolean converter, boolean eeprom)
            throws Exception {
        int serialWord = host.readWord(0x8C);
        board.inject(Fault.parse(fault));
        host.write(0x21, 0x5A);
        assertThat(host.read(0x21) == 0x5A).isEqualTo(converter);
        assertThat(host.readWord(0x8C) == serialWord).isEqualTo(eeprom);

        board.mendWiring();
        host.write(0x21, 0xA5);
        assertThat(host.read(0x21)).isEqualTo(0xA5);
        assertThat(host.readWord(0x8C)).isEqualTo(serialWord);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "stuck:DO", "stuck:5V=0", "swap:DO,DO", "swap:DO", "noise:2", "noise:NaN", "hum"})
    void aMalformedFaultIsRefusedWithTheChoices(String text) {
        assertThatThrownBy(() -> Fault.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageMatching(".*(noise:1e-4|choices are|two different).*");
    }

    private List<Integer> noisySamples() throws Exception {
        board.inject(Fault.parse("noise:1e-2"));
        List<Integer> flipped = new ArrayList<>();
        for (int i = 0; i < 10_000; i++) {
            if (host.pins.read()) {
                flipped.add(i);
            }
        }
        return flipped;
    }
}
