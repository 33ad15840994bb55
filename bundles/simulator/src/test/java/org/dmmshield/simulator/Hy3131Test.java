package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hy3131Test extends BoardFixture {
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 0"})
    void answersAHostThatSamplesWhileTheClockIsLow(boolean afterTheFall, int extraClocks) throws Exception {
        host.write(0x2A, 0xC5, 0x3A);
        host.set(Line.CS_DMM, false);
        host.clock(Host.bits(0x2A * 2 + 1, 8) + "0".repeat(extraClocks));
        StringBuilder answer = new StringBuilder();
        for (int i = 0; i < 16; i++) {
            boolean before = host.pins.read();
            host.clock("0");
            answer.append((afterTheFall ? host.pins.read() : before) ? '1' : '0');
        }
        assertThat(answer).hasToString(Host.bits(0xC53A, 16));
    }

    @Test
    void repeatsItsLastBitDuringACommand() throws Exception {
        host.write(0x2A, 0x01, 0x80);
        host.read(0x2A);
        assertThat(host.frame(Line.CS_DMM, Host.bits(0x2C * 2 + 1, 8) + "000")).isEqualTo("11111111100");
    }

    @Test
    void flagsClearWhenReadOrWrittenAsZeroAndAtNoOtherAccess() throws Exception {
        board.pinCounts(7);
        host.select(Scale.VoltageDC5);
        host.time.sleep(400 * Host.MS);
        host.readBytes(0x00, 0x1E);
        host.write(0x1E, 0x7F & ~Host.RMSF);
        assertThat(host.flags()).isEqualTo(Host.AD1F);
        assertThat(host.flags()).isZero();
        assertThat(host.readSigned(0x00, 3)).isEqualTo(7);
    }

    @Test
    void anEnabledFlagDrivesTheDataLineWhileDeselected() throws Exception {
        host.select(Scale.VoltageDC5);
        host.time.sleep(400 * Host.MS);
        assertThat(host.pins.read()).isFalse();
        host.write(0x1F, Host.AD1F);
        assertThat(host.pins.read()).isTrue();
        host.flags();
        assertThat(host.pins.read()).isFalse();
    }

    @Test
    void aBurstPairsAFreshFlagWithTheOldResultAndNeverTearsOne() throws Exception {
        board.pinCounts(0x111111);
        host.settleOn(Scale.VoltageDC5);
        board.pinCounts(0x222222);
        host.set(Line.CS_DMM, false);
        String answer = host.clock("00000001" + "0".repeat(1 + 4));
        host.time.sleep(400 * Host.MS);
        answer += host.clock("0".repeat(8 * 0x1F - 4));
        assertThat(answer.substring(9)).startsWith(Host.bits(0x111111, 24)).endsWith(Host.bits(0x14, 8));
    }

    @Test
    void aResetClearsEverythingAndStopsTheConverters() throws Exception {
        host.settleOn(Scale.Resistance5k);
        host.time.sleep(400 * Host.MS);
        host.write(0x37, 0x60);
        host.time.sleep(1_000 * Host.MS);
        assertThat(host.readBytes(0x00, 0x38)).containsOnly(0);
    }

    @Test
    void resultsIgnoreWritesAndAreZeroedWithTheirConverter() throws Exception {
        host.settleOn(Scale.Resistance5k);
        host.write(0x00, 1, 2, 3);
        assertThat(host.readSigned(0x00, 3)).isEqualTo(0x7FFFFE);
        host.write(0x23, 0x03);
        assertThat(host.readSigned(0x00, 3)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, 0x17, 1, false, 160",
        "VoltageDC5, 0x16, 1, false, 320",
        "VoltageDC5, 0x07, 1, false, 320",
        "VoltageDC5, 0x13, 1, false, 2560",
        "VoltageDC5, 0x10, 1, false, 20480",
        "VoltageDC5, 0x17, 1.2, false, 192",
        "VoltageAC5, 0x07, 1, false, 600",
        "VoltageAC5, 0x07, 1, true, 300"
    })
    void convertsAtTheRateInItsRegisters(Scale scale, int timing, double crystal, boolean slowRms, long in64Seconds)
            throws Exception {
        host.select(scale);
        host.write(0x22, timing);
        board.setCrystal(crystal);
        board.setSlowRms(slowRms);
        host.time.sleep(64_001 * Host.MS);
        assertThat(board.counters().conversions()).isEqualTo(in64Seconds);
    }

    @Test
    void idleYearsAreCountedAndLeaveTheResultRight() throws Exception {
        apply(1, Unit.VOLT);
        host.select(Scale.VoltageDC5);
        host.write(0x22, 0x10);
        host.time.sleep(Duration.ofDays(36_500).toNanos());
        assertThat(board.counters().conversions()).isEqualTo(36_500 * 86_400L * 320);
        assertThat(host.value()).isCloseTo(1, within(1e-3));
    }

    @Test
    void pinnedCountsAreExactFromTheFirstResultUntilASignalIsApplied() throws Exception {
        board.pinCounts(-0x800000);
        host.select(Scale.VoltageDC5);
        assertThat(host.counts()).isEqualTo(-0x800000);
        assertThat(host.time.nanos()).isGreaterThan(400 * Host.MS);
        apply(1, Unit.VOLT);
        host.counts();
        assertThat(host.value()).isCloseTo(1, within(1e-3));
    }
}
