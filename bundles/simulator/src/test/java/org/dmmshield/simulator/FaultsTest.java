package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FaultsTest extends BoardFixture {
    @Test
    void aBrownOutResetsTheChipAndSaysSoOnce() throws Exception {
        host.select(Scale.VoltageDC5);
        board.brownOut();
        assertThat(host.readBytes(0x1F, 24)).containsOnly(0);
        assertThat(host.flags()).isEqualTo(0x80);
        assertThat(host.flags()).isZero();
    }

    @Test
    void aCorruptRegisterShowsOnReadBack() throws Exception {
        host.select(Scale.VoltageDC5);
        board.corruptRegister(0x23, 0x09);
        assertThat(host.read(0x23)).isEqualTo(0x82);
    }

    @ParameterizedTest
    @CsvSource({"true, 0xFF", "false, 0x00"})
    void aStuckDataLineHidesAChipThatStillListens(boolean high, int reads) throws Exception {
        board.stickDataLine(high);
        host.write(0x2A, 0x5A);
        assertThat(host.read(0x2A)).isEqualTo(reads);
        board.freeDataLine();
        assertThat(host.read(0x2A)).isEqualTo(0x5A);
    }

    @Test
    void aStoppedConverterStaysStoppedThroughAReset() throws Exception {
        host.flags();
        board.stopConverter();
        host.select(Scale.VoltageDC5);
        host.time.sleep(10_000 * Host.MS);
        assertThat(host.flags()).isZero();
        board.resumeConverter();
        host.time.sleep(400 * Host.MS);
        assertThat(host.flags()).isEqualTo(Host.AD1F);
        assertThat(board.counters().conversions()).isOne();
    }

    @Test
    void anUnpluggedBoardHearsNothingAndComesBackAfresh() throws Exception {
        host.select(Scale.VoltageDC5);
        host.eeprom(Host.EWEN);
        board.unplug();
        host.write(0x2A, 0x5A);
        host.eeprom(Host.EWEN);
        host.writeWord(0, 0x1234);
        assertThat(host.readWord(1)).isZero();
        board.plugIn();
        assertThat(host.flags()).isEqualTo(0x80);
        assertThat(host.readBytes(0x00, 0x38)).containsOnly(0);
        assertThat(board.writesEnabled()).isFalse();
        assertThat(host.readWord(0)).isEqualTo(0xFFFF);
    }

    @Test
    void aChipThatWakesInMidFrameWaitsForTheNextOne() throws Exception {
        board.unplug();
        host.set(Line.CS_DMM, false);
        board.plugIn();
        host.clock(Host.bits(0x2A * 2, 8) + "11111111");
        host.set(Line.CS_DMM, true);
        assertThat(host.read(0x2A)).isZero();
    }

    @Test
    void aSwappedBoardHasItsOwnMemoryAndErrors() throws Exception {
        byte[] before = board.eepromImage();
        byte[] other = Digilent.image("factory-fresh.bin");
        apply(4, Unit.VOLT);
        host.select(Scale.VoltageDC5);
        board.swapFor(other);
        assertThat(board.eepromImage()).isEqualTo(other);
        assertThat(host.read(0x22)).isZero();
        host.settleOn(Scale.VoltageDC5);
        assertThat(host.value(other)).isCloseTo(4, within(2e-4));
        assertThat(host.value(before)).isNotCloseTo(4, within(2e-3));
    }

    @Test
    void aStuckEepromIgnoresInstructionsWithoutBlamingTheHost() throws Exception {
        board.stickEepromBusy(true);
        host.eeprom(Host.EWEN);
        assertThat(host.ready()).isFalse();
        board.stickEepromBusy(false);
        assertThat(host.ready()).isTrue();
        assertThat(board.writesEnabled()).isFalse();
    }

    @Test
    void anIgnoredWriteShowsOnlyOnReadBack() throws Exception {
        board.ignoreEepromWrites(true);
        host.eeprom(Host.EWEN);
        host.writeWord(0, 0x1234);
        assertThat(host.ready()).isTrue();
        assertThat(host.readWord(0)).isEqualTo(0xFFFF);
    }

    @ParameterizedTest
    @EnumSource
    void aPowerCutTearsOneWordAndUnplugsTheBoard(TornWord torn) throws Exception {
        host.eeprom(Host.EWEN);
        host.writeWord(2, 0x0101);
        board.cutPowerAfter(2, torn, () -> {
            throw new IllegalStateException("power cut");
        });
        host.writeWord(0, 0x1234);
        host.writeWord(1, 0x1234);
        assertThatThrownBy(() -> host.writeWord(2, 0x1234)).hasMessage("power cut");
        host.time.sleep(Host.MS);
        assertThat(host.readWord(0)).isZero();
        board.plugIn();
        assertThat(host.readWord(1)).isEqualTo(0x1234);
        assertThat(Map.of(0x0101, TornWord.OLD, 0x1234, TornWord.NEW, 0xFFFF, TornWord.ERASED)
                        .getOrDefault(host.readWord(2), TornWord.GARBAGE))
                .isEqualTo(torn);
        assertThat(board.counters().eepromWordWrites()).isEqualTo(3);
    }

    @Test
    void aFaultCanStrikeInMidFrame() throws Exception {
        host.write(0x2A, 0xFF, 0xFF);
        // The host takes 1 µs to select, and 3 µs a clock.
        board.at(host.time.nanos() + 1_000 + 3_000 * (9 + 12), board::unplug);
        assertThat(host.readBytes(0x2A, 2)).containsExactly(0xFF, 0xF0);
    }

    @Test
    void refusesFaultsThatMakeNoSense() {
        assertThatThrownBy(() -> board.setCrystal(Double.NaN)).hasMessageContaining("ratio");
        assertThatThrownBy(() -> board.corruptRegister(0x37, 1)).hasMessageContaining("0x36");
        assertThatThrownBy(() -> board.cutPowerAfter(-1, TornWord.OLD, () -> {}))
                .hasMessageContaining("-1");
        assertThatThrownBy(() -> board.swapFor(new byte[511])).hasMessageContaining("511");
    }
}
