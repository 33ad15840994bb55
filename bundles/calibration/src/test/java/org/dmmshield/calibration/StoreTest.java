package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.calibration.Gateway.NEW_VOLTS;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The store at work, through the pins and on a real file system. */
class StoreTest {
    @TempDir
    Path state;

    private Gateway gateway;

    @AfterEach
    void close() {
        gateway.close();
    }

    private EepromStore on(String image) {
        gateway = new Gateway(image, state, new LocalDisk());
        return gateway.store;
    }

    @Test
    void ourSaveGivesTheBytesThatDigilentsLibraryWrites() throws Exception {
        on("factory-fresh.bin");

        gateway.save(Images.recalibrated(), "");

        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
    }

    @ParameterizedTest
    @EnumSource
    void oneScaleTakesAtMostEightWrites(Scale scale) throws Exception {
        on("factory-fresh.bin");

        SaveResult result = gateway.save(Map.of(scale, Images.recalibrated().get(scale)), "");

        assertThat(gateway.writes()).isEqualTo(result.words()).isBetween(3L, 8L);
    }

    @Test
    void newCoefficientsApplyAtOnceUntilTheyAreDiscarded() throws Exception {
        EepromStore store = on("factory-fresh.bin");

        store.apply(NEW_VOLTS);
        assertThat(store.current().source(Scale.VoltageDC5)).isEqualTo(CalibrationSource.UNSAVED);
        assertThat(store.current().source(Scale.VoltageDC50)).isEqualTo(CalibrationSource.USER);
        assertThat(store.verify()).containsExactly("Coefficients in use are not on the board: VoltageDC5.");
        store.discard();

        assertThat(store.verify()).isEmpty();
        assertThat(store.save("", Progress.NONE).scales()).isZero();
        assertThat(gateway.writes()).isZero();
    }

    @Test
    void theHistoryKeepsEveryCalibrationAndTheUserCanGoBack() throws Exception {
        EepromStore store = on("recalibrated.bin");
        gateway.save(NEW_VOLTS, "=Fluke 5500A, 23 °C");
        store.restoreFactory(Progress.NONE);
        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("factory-fresh.bin"));

        gateway.restart().revert(1, Progress.NONE);

        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
        assertThat(gateway.store.history())
                .extracting(SavedCalibration::note)
                .containsExactly(
                        "Found on the board",
                        "=Fluke 5500A, 23 °C",
                        "Restored from the factory calibration",
                        "Back to number 1");
        assertThatThrownBy(() -> gateway.store.revert(9, Progress.NONE)).hasMessageContaining("no number 9");
    }

    @Test
    void unsavedWorkIsLeftInTheLogWhenTheStoreStops() throws Exception {
        on("factory-fresh.bin").apply(NEW_VOLTS);

        try (RecordedLog log = RecordedLog.open()) {
            gateway.store.close();

            assertThat(log.problems())
                    .singleElement()
                    .asString()
                    .endsWith("import: 8,VoltageDC5,0.0123,-0.00456,210356EEE65F");
        }
    }

    @Test
    void aNoteCannotAddAFieldToItsFile() {
        on("factory-fresh.bin");

        assertThatThrownBy(() -> gateway.save(NEW_VOLTS, "x\nnumber=7")).isInstanceOf(CalibrationException.class);
        assertThat(gateway.writes()).isZero();
    }

    @Test
    void theFirstSightOfABoardIsBackedUpWholeAndOnlyOnce() throws Exception {
        on("factory-fresh.bin");
        gateway.save(NEW_VOLTS, "");
        gateway.restart().current();

        assertThat(Files.readAllLines(state.resolve("boards/210356EEE65F/backup.txt")))
                .startsWith("dmmshield-state 1")
                .contains("image=" + HexFormat.of().formatHex(Digilent.image("factory-fresh.bin")));
    }

    @Test
    void aDamagedFactoryBlockIsRestoredFromTheBackupOrNotAtAll() throws Exception {
        EepromStore store = on("factory-fresh.bin");
        store.current();
        gateway.board.swapFor(Digilent.image("factory-damaged.bin"));
        gateway.save(NEW_VOLTS, "");

        assertThat(store.verify()).hasSize(2).last().asString().contains("differs from the backup");
        store.restoreFactory(Progress.NONE);
        assertThat(Images.user(gateway.board.eepromImage()))
                .isEqualTo(Images.user(Digilent.image("factory-fresh.bin")));

        gateway.board.swapFor(Digilent.image("blank.bin"));
        assertThatThrownBy(() -> store.restoreFactory(Progress.NONE)).hasMessageContaining("no good backup");
    }

    @Test
    void savingOneScaleOfABlankBoardDoesNotPassTheOthersAsCalibrated() throws Exception {
        on("blank.bin");
        assertThat(gateway.save(NEW_VOLTS, "").warnings())
                .singleElement()
                .asString()
                .contains("other scales");

        Calibration found = gateway.restart().current();

        assertThat(found.source(Scale.VoltageDC5)).isEqualTo(CalibrationSource.USER);
        assertThat(found.source(Scale.VoltageDC50)).isEqualTo(CalibrationSource.NONE);
    }

    @Test
    void aSerialNumberCannotLeaveTheStateDirectory() throws Exception {
        EepromStore store = on("blank.bin");
        gateway.board.swapFor(SimulatedBoard.newImage("../../x\\$1 y"));

        store.current();

        assertThat(state.resolve("boards").toFile().list()).containsExactly("%2e%2e%2f%2e%2e%2fx%5c%241%20y");
    }

    @Test
    void aStateDirectoryThatCannotBeUsedStopsSavesButNotReadings() throws Exception {
        Files.createFile(state.resolve("boards"));
        EepromStore store = on("factory-fresh.bin");

        assertThat(store.current().user()).isPresent();
        assertThatThrownBy(() -> gateway.save(NEW_VOLTS, ""))
                .hasMessageContainingAll("Nothing was saved", state.resolve("boards") + " is not a directory");
        assertThat(gateway.writes()).isZero();
    }

    @Test
    void anInterruptSpoilsNoFileAndIsKept() throws Exception {
        on("factory-fresh.bin");
        Thread.currentThread().interrupt();

        SaveResult result = gateway.save(NEW_VOLTS, "");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.scales()).isOne();
    }

    @Test
    void aSecondStoreKeepsOutOfASaveThatIsUnderWay() throws Exception {
        EepromStore store = on("factory-fresh.bin");
        EepromStore second = new EepromStore(store.bus());
        store.apply(NEW_VOLTS);

        store.save("", (done, total) -> assertThatThrownBy(second::current).hasMessageContaining("under way"));

        assertThat(second.current()).isEqualTo(store.current());
    }

    @Test
    void filesOfFormatOneStayReadable() throws Exception {
        Path folder = Files.createDirectories(state.resolve("boards/210356EEE65F"));
        for (String name : List.of("backup.txt", "journal.txt", "saved-000001.txt")) {
            try (InputStream file = getClass().getResourceAsStream("format-1/" + name)) {
                Files.copy(file, folder.resolve(name));
            }
        }

        List<SavedCalibration> history = on("user-torn.bin").history();

        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
        assertThat(history).extracting(SavedCalibration::note).containsExactly("Found on the board", "23 °C");
        assertThat(gateway.store.verify()).isEmpty();
    }

    @Test
    void theOwnersWordsAreBoundsChecked() throws Exception {
        EepromStore store = on("factory-fresh.bin");

        store.writeOwnerWords(29, List.of(0xBEEF, 0xFFFF));

        assertThat(store.readOwnerWords(28, 3)).containsExactly(0xFFFF, 0xBEEF, 0xFFFF);
        assertThatThrownBy(() -> store.writeOwnerWords(30, List.of(1, 2))).hasMessageContaining("0 to 30");
        assertThatThrownBy(() -> store.writeOwnerWords(0, List.of(1, 0x10000))).hasMessageContaining("65535");
        assertThatThrownBy(() -> store.readOwnerWords(-1, 1)).isInstanceOf(CalibrationException.class);
        assertThatThrownBy(() -> store.readOwnerWords(1, Integer.MAX_VALUE)).isInstanceOf(CalibrationException.class);
        assertThat(gateway.writes()).isEqualTo(1);
    }
}
