package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dmmshield.api.calibration.Backup;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.simulator.TornWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path state;

    @Test
    void anInterruptedSaveIsReportedAndLeftForTheNextReading() throws Exception {
        try (Gateway gateway = new Gateway("factory-fresh.bin", state, new LocalDisk())) {
            gateway.tear(Gateway.NEW_VOLTS, 2, TornWord.GARBAGE);
            long writes = gateway.writes();

            Backup backup = gateway.restart().backUp();

            assertThat(gateway.writes()).isEqualTo(writes);
            assertThat(backup.damage()).singleElement().asString().contains("user calibration is damaged");
            assertThat(gateway.store.current().user().orElseThrow()).containsAllEntriesOf(Gateway.NEW_VOLTS);
        }
    }

    @Test
    void aBackupThatCannotBeWrittenIsAnError() throws Exception {
        Path notADirectory = Files.createFile(state.resolve("file"));
        try (Gateway gateway = new Gateway("factory-fresh.bin", notADirectory, new LocalDisk())) {
            assertThatThrownBy(gateway.store::backUp).hasMessageContaining("has no backup");
        }
    }
}
