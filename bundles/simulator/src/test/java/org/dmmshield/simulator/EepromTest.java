package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EepromTest extends BoardFixture {
    @Test
    void readsOnFromADummyZeroWithoutMoreDummies() throws Exception {
        byte[] image = Digilent.image("recalibrated.bin");
        use(SimulatedBoard.virtual(image));
        String answer = host.eeprom("000" + "110" + Host.bits(0, 8) + "0".repeat(16 * 256));
        ByteBuffer words = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(answer.substring(12))
                .isEqualTo(IntStream.range(0, 256)
                        .mapToObj(word -> Host.bits(words.getShort(2 * word), 16))
                        .collect(Collectors.joining("", "10", "")));
    }

    @Test
    void writesOnlyBetweenEnableAndDisable() throws Exception {
        host.startWrite(1, 0x1111);
        assertThat(host.ready()).isTrue();
        host.eeprom(Host.EWEN);
        assertThat(board.writesEnabled()).isTrue();
        host.writeWord(2, 0x1234);
        host.eeprom(Host.EWDS);
        host.writeWord(3, 0x3333);
        assertThat(Arrays.copyOfRange(board.eepromImage(), 2, 8)).containsExactly(-1, -1, 0x34, 0x12, -1, -1);
        assertThat(board.counters().eepromWordWrites()).isOne();
    }

    @Test
    void isBusyForSixMillisecondsAndIgnoresInstructionsMeanwhile() throws Exception {
        expectViolations("An instruction was sent while the EEPROM was busy");
        host.eeprom(Host.EWEN);
        host.startWrite(0, 0);
        host.eeprom(Host.EWDS);
        host.time.sleep(5_900_000);
        assertThat(host.ready()).isFalse();
        host.time.sleep(100_000);
        assertThat(host.ready()).isTrue();
        assertThat(board.writesEnabled()).isTrue();
    }

    @Test
    void anIncompleteInstructionDoesNothing() throws Exception {
        host.eeprom(Host.EWEN);
        host.eeprom("101" + Host.bits(0, 8) + "0".repeat(15));
        assertThat(host.readWord(0)).isEqualTo(0xFFFF);
    }

    @Test
    void erasesOneWord() throws Exception {
        host.eeprom(Host.EWEN);
        host.eeprom("111" + Host.bits(0x1F, 8));
        byte[] expected = SimulatedBoard.newImage(Simulator.DEFAULT_SERIAL);
        Arrays.fill(expected, 2 * 0x1F, 2 * 0x20, (byte) 0xFF);
        assertThat(board.eepromImage()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"ERAL, 10010000000, 0xFF", "WRAL, 100010000000101101001011010, 0x5A"})
    void wholeChipInstructionsAreViolationsThatReallyHappen(String name, String bits, int everyByte) throws Exception {
        expectViolations(name);
        host.eeprom(Host.EWEN);
        host.eeprom(bits);
        assertThat(board.eepromImage()).containsOnly(everyByte);
    }

    @Test
    void writesToTheSerialOrFactoryWordsAreViolationsThatReallyHappen() throws Exception {
        expectViolations("A write to word 8C, in the serial", "A write to word 93, in the factory");
        host.eeprom(Host.EWEN);
        for (int address : new int[] {0x8B, 0x8C, 0x93}) {
            host.writeWord(address, 0x4242);
            assertThat(host.readWord(address)).isEqualTo(0x4242);
        }
    }

    @Test
    void aNewBoardHasDigilentsLayoutAndItsOwnErrors() {
        byte[] image = SimulatedBoard.newImage("210356EEE65F");
        byte[] factory = Arrays.copyOfRange(image, 294, 512);
        assertThat(Arrays.copyOfRange(image, 280, 294))
                .isEqualTo(Arrays.copyOfRange(Digilent.image("factory-fresh.bin"), 280, 294));
        assertThat(Arrays.copyOfRange(image, 62, 280)).isEqualTo(factory);
        assertThat(factory).startsWith(0x23).endsWith((byte)
                IntStream.range(0, 217).map(i -> factory[i]).sum());
        assertThat(Arrays.copyOfRange(SimulatedBoard.newImage("210356EEE660"), 294, 512))
                .isNotEqualTo(factory);
    }
}
