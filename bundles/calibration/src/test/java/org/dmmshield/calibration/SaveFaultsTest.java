package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.calibration.Gateway.NEW_VOLTS;

import java.nio.file.Path;
import java.util.List;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.simulator.TornWord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Saves through the pins, with a chip, a disk or a journal that misbehaves. */
class SaveFaultsTest {
    private final RecordedLog log = RecordedLog.open();
    private final MemoryDisk disk = new MemoryDisk();
    private final Gateway gateway = new Gateway("factory-fresh.bin", Path.of("state"), disk);
    private final SimulatedBoard board = gateway.board;

    @AfterEach
    void close() {
        log.close();
        gateway.close();
    }

    private void expectTheNewCalibrationSaved(Calibration found) {
        assertThat(found.user().orElseThrow()).containsAllEntriesOf(NEW_VOLTS);
        assertThat(found.unsaved()).isEmpty();
        assertThat(Images.digilentAccepts(board.eepromImage())).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aCutAtEachWordOfAWholeBlockIsMendedAtTheNextStart(TornWord torn) throws Exception {
        for (int writes = 0; writes < 110; writes++) {
            try (Gateway cut = new Gateway("factory-fresh.bin", Path.of("state"), new MemoryDisk())) {
                cut.tear(Images.recalibrated(), writes, torn);

                cut.restart().current();

                boolean untouched = writes == 0 && torn == TornWord.OLD;
                assertThat(cut.board.eepromImage())
                        .isEqualTo(Digilent.image(untouched ? "factory-fresh.bin" : "recalibrated.bin"));
            }
        }
    }

    @Test
    void aChipThatSticksBusyFailsTheSaveWhichIsFinishedOnceItWorks() throws Exception {
        gateway.store.apply(NEW_VOLTS);

        assertThatThrownBy(() -> gateway.store.save("", (done, total) -> board.stickEepromBusy(done == 3)))
                .isInstanceOf(ShieldException.class);
        assertThatThrownBy(gateway.store::refresh).hasMessageContaining("does not answer");
        assertThat(gateway.store.current().source(Scale.VoltageDC5)).isEqualTo(CalibrationSource.UNSAVED);

        board.stickEepromBusy(false);
        expectTheNewCalibrationSaved(gateway.store.refresh());
    }

    @Test
    void ignoredWritesFailTheSaveAndKeepTheCoefficientsForAnotherTry() throws Exception {
        board.ignoreEepromWrites(true);
        assertThatThrownBy(() -> gateway.save(NEW_VOLTS, "")).hasMessageContaining("was written");
        assertThat(gateway.store.refresh().unsaved()).isEqualTo(NEW_VOLTS);

        board.ignoreEepromWrites(false);
        gateway.store.save("", Progress.NONE);

        expectTheNewCalibrationSaved(gateway.store.current());
    }

    @Test
    void whileATornBlockCannotBeMendedTheMeterUsesTheWholeJournal() throws Exception {
        gateway.tear(Images.recalibrated(), 40, TornWord.GARBAGE);
        board.ignoreEepromWrites(true);

        gateway.restart().refresh();
        gateway.store.discard();

        assertThat(gateway.store.refresh().unsaved()).isEqualTo(Images.recalibrated());
        assertThatThrownBy(() -> gateway.store.restoreFactory(Progress.NONE)).hasMessageContaining("still unfinished");
        assertThat(log.problems()).singleElement().asString().contains("cannot be finished yet");
    }

    @Test
    void aDiskThatFillsAtAnyStepEitherRefusesTheSaveOrKeepsIt() throws Exception {
        int refused = 0;
        for (int room = 0; room < 20; room++) {
            MemoryDisk small = new MemoryDisk();
            small.changesLeft = room;
            try (Gateway full = new Gateway("factory-fresh.bin", Path.of("state"), small)) {
                try {
                    full.save(NEW_VOLTS, "kept");
                    small.changesLeft = Integer.MAX_VALUE;
                    assertThat(full.restart().current().user().orElseThrow()).containsAllEntriesOf(NEW_VOLTS);
                    assertThat(full.store.history())
                            .last()
                            .extracting(SavedCalibration::note)
                            .isEqualTo("kept");
                } catch (ShieldException e) {
                    refused++;
                    assertThat(e).hasMessageContainingAll("Nothing was saved", "No space left");
                    assertThat(full.writes()).isZero();
                    assertThat(full.store.refresh().unsaved()).isEqualTo(NEW_VOLTS);
                }
            }
        }
        assertThat(refused).isBetween(1, 19);
    }

    @Test
    void aReadOnlyDiskStillMendsTheChip() throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        disk.changesLeft = 0;

        expectTheNewCalibrationSaved(gateway.restart().current());
    }

    @Test
    void aJournalNeverReachesAnotherBoardAndWaitsForItsOwn() throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        byte[] torn = board.eepromImage();
        byte[] other = SimulatedBoard.newImage("SIM000000002");
        other[100]++;
        board.swapFor(other);

        assertThat(gateway.restart().current().source(Scale.VoltageDC5)).isEqualTo(CalibrationSource.FACTORY);
        assertThat(board.eepromImage()).isEqualTo(other);

        board.swapFor(torn);
        expectTheNewCalibrationSaved(gateway.store.refresh());
    }

    @Test
    void aBoardSwappedInMidSaveIsNotWrittenAndGetsNoUnsavedCoefficients() throws Exception {
        byte[] other = SimulatedBoard.newImage("SIM000000002");
        gateway.store.apply(NEW_VOLTS);

        assertThatThrownBy(() -> gateway.store.save("", (done, total) -> board.swapFor(other)))
                .hasMessageContaining("swapped");

        assertThat(gateway.store.refresh().unsaved()).isEmpty();
        assertThat(board.eepromImage()).isEqualTo(other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"recalibrated.bin", "factory-fresh.bin", "user-not-finite.bin"})
    void aJournalNeverOverwritesACalibrationFromAnotherHost(String image) throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        board.swapFor(Digilent.image(image));

        List<SavedCalibration> history = gateway.restart().history();

        assertThat(board.eepromImage()).isEqualTo(Digilent.image(image));
        assertThat(history.get(1).note()).startsWith("Interrupted");
        assertThat(history.get(1).coefficients()).containsAllEntriesOf(NEW_VOLTS);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "0, false", "1, false"})
    void eitherCopyOfTheJournalIsEnough(int copy, boolean missing) throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        spoil(disk.named("journal").get(copy), missing);

        expectTheNewCalibrationSaved(gateway.restart().current());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withNoJournalLeftReadingsSayFactoryAndTheHistoryHasTheOldCalibration(boolean missing) throws Exception {
        gateway.save(Images.recalibrated(), "good");
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        disk.named("journal").forEach(file -> spoil(file, missing));

        assertThat(gateway.restart().current().source(Scale.Diode)).isEqualTo(CalibrationSource.FACTORY);
        assertThat(log.problems()).last().asString().contains("history");
        gateway.store.revert(2, Progress.NONE);

        assertThat(board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
    }

    @Test
    void aStoreThatStopsInMidSaveWritesNoMoreAndItsSuccessorFinishes() throws Exception {
        gateway.store.apply(NEW_VOLTS);

        assertThatThrownBy(() -> gateway.store.save("", (done, total) -> gateway.store.close()))
                .hasMessageContaining("has stopped");

        assertThat(gateway.writes()).isEqualTo(1);
        expectTheNewCalibrationSaved(gateway.restart().current());
    }

    private void spoil(Path file, boolean missing) {
        byte[] content = disk.files.remove(file).clone();
        if (!missing) {
            content[60] = (byte) (content[60] == '0' ? '1' : '0');
            disk.files.put(file, content);
        }
    }
}
