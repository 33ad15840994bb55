package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.calibration.Progress.NONE;
import static org.dmmshield.calibration.Gateway.NEW_VOLTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.TornWord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadableFilesTest {
    private final RecordedLog log = RecordedLog.open();
    private Path folder;
    private Gateway gateway;

    @BeforeEach
    void start(@TempDir Path state) {
        folder = state.resolve("boards/210356EEE65F");
        gateway = new Gateway("factory-fresh.bin", state, new LocalDisk());
    }

    @AfterEach
    void close() {
        log.close();
        gateway.close();
    }

    /** A directory in its place is unreadable even to root, and can be neither deleted nor overwritten. */
    private void makeUnreadable(String name) throws IOException {
        Path content = Files.move(folder.resolve(name), folder.resolveSibling("content"));
        Files.move(content, Files.createDirectory(folder.resolve(name)).resolve("content"));
    }

    private void makeReadable(String name) throws IOException {
        Path content = Files.move(folder.resolve(name).resolve("content"), folder.resolveSibling("content"));
        Files.delete(folder.resolve(name));
        Files.move(content, folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"journal.txt", "journal-copy.txt"})
    void theOtherCopyOfAJournalFinishesTheSaveAndLaterSavesWork(String name) throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        makeUnreadable(name);

        assertThat(gateway.restart().current().user().orElseThrow()).containsAllEntriesOf(NEW_VOLTS);
        gateway.save(Images.recalibrated(), "later");

        assertThat(gateway.store.history())
                .extracting(SavedCalibration::note)
                .containsExactly("Found on the board", "torn", "later");
        assertThat(folder.resolve(name + ".unreadable-1/content")).exists();
    }

    @Test
    void journalsThatCannotBeReadForAWhileStillFinishTheirSave() throws Exception {
        gateway.tear(NEW_VOLTS, 3, TornWord.GARBAGE);
        makeUnreadable("journal.txt");
        makeUnreadable("journal-copy.txt");
        assertThat(gateway.restart().current().user()).isEmpty();

        makeReadable("journal-copy.txt");

        assertThat(gateway.restart().current().user().orElseThrow()).containsAllEntriesOf(NEW_VOLTS);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theRestOfTheHistoryIsListedAndCanBeRevertedTo(int number) throws Exception {
        gateway.save(Images.recalibrated(), "good");
        gateway.save(NEW_VOLTS, "bad");
        String name = "saved-00000" + number + ".txt";
        makeUnreadable(name);

        assertThat(gateway.restart().history())
                .extracting(SavedCalibration::number)
                .contains(2)
                .doesNotContain(number);
        gateway.store.revert(2, NONE);

        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
        assertThatThrownBy(() -> gateway.store.revert(number, NONE)).hasMessageContaining(name);
        assertThat(log.problems()).filteredOn(line -> line.contains(name)).hasSize(1);
        makeReadable(name);
        assertThat(gateway.store.history()).extracting(SavedCalibration::number).contains(number);
    }

    @Test
    void aBackupStopsNoSaveAndIsNeverReplaced() throws Exception {
        gateway.store.current();
        makeUnreadable("backup.txt");

        gateway.save(NEW_VOLTS, "");

        assertThat(gateway.store.verify()).singleElement().asString().contains("backup.txt");
        makeReadable("backup.txt");
        assertThat(gateway.store.verify()).isEmpty();
    }
}
