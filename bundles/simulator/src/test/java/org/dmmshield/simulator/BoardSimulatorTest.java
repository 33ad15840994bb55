package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoardSimulatorTest extends BoardFixture {
    private static final String SERIAL = "SIM000000042";

    @TempDir
    Path directory;

    private Simulation create(String serial, Path file) throws ShieldException {
        return new BoardSimulator().create(Shield.named("bench", directory), serial, Optional.of(file), true);
    }

    @Test
    void createsAMissingFileAndWritesEachWordThroughEvenWhenInterrupted() throws Exception {
        Path file = directory.resolve("a/b/eeprom.bin");
        byte[] expected = SimulatedBoard.newImage(SERIAL);
        Thread.currentThread().interrupt();
        try {
            use(create(SERIAL, file));
            host.eeprom(Host.EWEN);
            host.startWrite(1, 0x1234);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        expected[2] = 0x34;
        expected[3] = 0x12;
        assertThat(file).hasBinaryContent(expected);
    }

    @Test
    void anExistingFileKeepsItsSerialNumberAndItsErrors() throws Exception {
        byte[] image = Digilent.image("recalibrated.bin");
        use(create(SERIAL, Files.write(directory.resolve("eeprom.bin"), image)));
        apply(4, Unit.VOLT);
        host.settleOn(Scale.VoltageDC5);
        assertThat(board.eepromImage()).isEqualTo(image);
        assertThat(host.value()).isCloseTo(4, within(2e-4));
    }

    @Test
    void aFactoryCoefficientThatIsNotFiniteLeavesTheErrorsOfTheOtherScales() throws Exception {
        byte[] image = Digilent.image("user-not-finite.bin");
        System.arraycopy(image, 2 * 0x1F, image, 2 * EepromImage.FACTORY_WORD, 218);
        use(create(SERIAL, Files.write(directory.resolve("eeprom.bin"), image)));
        apply(0.04, Unit.VOLT);
        host.settleOn(Scale.VoltageDC50m);
        assertThat(host.value()).isCloseTo(0.04, within(1e-5));
    }

    @Test
    void aTornWordIsInTheFileBeforeTheActionRuns() throws Exception {
        Path file = directory.resolve("eeprom.bin");
        use(create(SERIAL, file));
        AtomicBoolean ran = new AtomicBoolean();
        board.cutPowerAfter(0, TornWord.GARBAGE, () -> {
            assertThat(board.eepromImage()).isNotEqualTo(SimulatedBoard.newImage(SERIAL));
            assertThat(file).hasBinaryContent(board.eepromImage());
            ran.set(true);
        });
        host.eeprom(Host.EWEN);
        host.startWrite(0, 0);
        assertThat(ran).isTrue();
    }

    @Test
    void aSwapLeavesTheFirstBoardsFileAlone() throws Exception {
        Path file = directory.resolve("eeprom.bin");
        use(create(SERIAL, file));
        board.swapFor(Digilent.image("blank.bin"));
        host.eeprom(Host.EWEN);
        host.writeWord(0, 0);
        assertThat(host.readWord(0)).isZero();
        assertThat(file).hasBinaryContent(SimulatedBoard.newImage(SERIAL));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 511, 513})
    void refusesAFileOfAnotherSizeAndLeavesIt(int size) throws Exception {
        Path file = Files.write(directory.resolve("eeprom.bin"), new byte[size]);
        assertThatThrownBy(() -> create(SERIAL, file))
                .isInstanceOf(ShieldException.class)
                .hasMessageContainingAll(file.toString(), "has " + size + " bytes");
        assertThat(file).hasBinaryContent(new byte[size]);
    }

    @Test
    void refusesAPathThatCannotBeAFile() throws Exception {
        Path underAFile = Files.createFile(directory.resolve("plain")).resolve("eeprom.bin");
        assertThatThrownBy(() -> create(SERIAL, directory))
                .isInstanceOf(ShieldException.class)
                .hasMessageContainingAll(directory.toString(), "not a regular file");
        assertThatThrownBy(() -> create(SERIAL, underAFile))
                .isInstanceOf(ShieldException.class)
                .hasMessageContaining(underAFile.toString());
    }

    @Test
    void aFileThatHasGoneFailsTheWriteAndIsNotRecreated() throws Exception {
        Path file = directory.resolve("eeprom.bin");
        use(create(SERIAL, file));
        Files.delete(file);
        host.eeprom(Host.EWEN);
        assertThatThrownBy(() -> host.startWrite(0, 0))
                .isInstanceOf(ShieldException.class)
                .hasMessageContainingAll(file.toString(), "no such file");
        assertThat(file).doesNotExist();
        assertThat(board.eepromImage()).isEqualTo(SimulatedBoard.newImage(SERIAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "SIM00000001", "SIM0000000001", "SIM00000000µ", "SIM00000000\n"})
    void refusesASerialNumberOfAnotherFormBeforeItMakesAFile(String serial) {
        assertThatThrownBy(() -> create(serial, directory.resolve("eeprom.bin")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("12 printable ASCII");
        assertThat(directory).isEmptyDirectory();
    }
}
