package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.calibration.files.LocalDisk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What version 1.0.0 left after a run, a restore, a revert, an import, and a second import that lost power. */
class ReleasedFilesTest {
    private static final List<String> KEPT = List.of(
            "backup.txt",
            "saved-000001.txt",
            "saved-000002.txt",
            "saved-000003.txt",
            "saved-000004.txt",
            "saved-000005.txt");

    @TempDir
    Path state;

    @Test
    void theHistoryOpensUnchangedWithNoReportsAndNoDates() throws Exception {
        install(KEPT);
        Map<String, String> before = Calibrations.files(state);
        EepromStore store = new Gateway(fixture("whole.bin"), state, new LocalDisk()).store;

        assertThat(store.history())
                .allMatch(saved -> saved.report().isEmpty())
                .map(SavedCalibration::note)
                .containsExactly(
                        "Found on the board",
                        "Bench source, 23 °C",
                        "Restored from the factory calibration",
                        "Back to number 2",
                        "Imported");
        assertThat(store.calibrationDates()).isEmpty();
        assertThat(store.previewImport(fixture("export.csv"), false))
                .isEqualTo(store.history().get(1).coefficients());
        assertThat(Calibrations.files(state)).isEqualTo(before);
    }

    @Test
    void itsJournalIsFinishedAndALaterSaveAddsOnlyItsOwnFiles() throws Exception {
        install(KEPT);
        Map<String, String> before = Calibrations.files(state);
        install(List.of("journal.txt", "journal-copy.txt"));
        EepromStore store = new Gateway(fixture("torn.bin"), state, new LocalDisk()).store;

        assertThat(store.current().saved(Scale.Resistance5k)).isEqualTo(new Coefficients(0.0125f, 0.5f));
        Calibrations.save(store, Calibrations.MARCH, "");

        Map<String, String> after = Calibrations.files(state.resolve("boards/SIM000000001"));
        assertThat(Calibrations.files(state)).containsAllEntriesOf(before);
        assertThat(after.get("saved-000006.txt").getBytes(UTF_8)).isEqualTo(fixture("journal.txt"));
        assertThat(after.get("saved-000007.txt").lines().map(line -> line.split("=")[0]))
                .containsExactly("dmmshield-state 1", "after", "before", "board", "note", "number", "time", "sha256");
    }

    private void install(List<String> names) throws IOException {
        Path folder = Files.createDirectories(state.resolve("boards/SIM000000001"));
        for (String name : names) {
            Files.write(folder.resolve(name), fixture(name));
        }
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream file = ReleasedFilesTest.class.getResourceAsStream("format-1/every-save/" + name)) {
            return file.readAllBytes();
        }
    }
}
