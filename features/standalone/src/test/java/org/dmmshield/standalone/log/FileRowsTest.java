package org.dmmshield.standalone.log;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileRowsTest {
    private static final Instant EVENING = Instant.parse("2026-12-31T22:59:59Z");

    private final CountingDisk disk = new CountingDisk();
    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void rowsAreInTheFileAtOnceAndOnTheDiskWithinTenSecondsWithFewSyncs() throws IOException {
        List<Long> lengths = new ArrayList<>();
        try (FileRows rows = started("log")) {
            for (int second = 0; second < 90; second++) {
                rows.add(EVENING, "1,2");
                lengths.add(Files.size(folder.resolve("log")));
                rows.tick();
                assertThat(disk.syncedLength).isGreaterThanOrEqualTo(lengths.get(Math.max(0, second - 8)));
            }
            assertThat(lengths).doesNotHaveDuplicates();
            assertThat(disk.syncs).isEqualTo(10);
        }
        assertThat(disk.syncedLength).isEqualTo(lengths.get(89));
    }

    @Test
    void aLoneRowIsSyncedOnceWithoutWaitingForTheNext() {
        try (FileRows rows = started("log")) {
            rows.add(EVENING, "1,2");
            rows.tick();
            assertThat(disk.syncs).isOne();
            for (int second = 0; second < 60; second++) {
                rows.tick();
            }
        }
        assertThat(disk.syncs).isOne();
    }

    @Test
    void aFullDiskIsToldOnceAndLosesNoRowIfRoomIsMade() {
        disk.room = 10;
        try (FileRows rows = started("log")) {
            for (String row : List.of("1,1", "2,2", "3,3")) {
                rows.add(EVENING, row);
                rows.tick();
            }
            assertThat(content("log")).isEqualTo("a,b\n1,1\n");
            assertThat(notices).singleElement().asString().contains("log: No space left on device");

            disk.room = 100;
            rows.tick();
            rows.add(EVENING, "4,4");
            assertThat(content("log")).isEqualTo("a,b\n1,1\n2,2\n3,3\n4,4\n");
        }
        assertThat(notices).hasSize(2).last().asString().contains("again", "No row was lost");
    }

    @Test
    void onlyTheNewestRowsWaitAndTheLossIsCounted() {
        disk.room = 0;
        FileRows rows = started("log");
        for (int i = 0; i < FileRows.MOST_WAITING + 5; i++) {
            rows.add(EVENING, i + ",");
        }
        disk.room = Long.MAX_VALUE;

        assertThatThrownBy(rows::close).isInstanceOf(Failure.class).hasMessageContaining("lacks 5 rows");
        assertThat(content("log")).startsWith("a,b\n5,\n").hasLineCount(FileRows.MOST_WAITING + 1);
    }

    @Test
    void aDiskThatIsStillFullAtTheEndIsAFailure() {
        disk.room = 2;
        FileRows rows = started("log");
        rows.add(EVENING, "1,1");
        rows.add(EVENING, "2,2");

        assertThatThrownBy(rows::close).hasMessageContainingAll("lacks 2 rows", "No space left");
        assertThat(content("log")).isEmpty();
    }

    @Test
    void eachLocalDayHasItsFileAndAClockSetBackFindsItsOwn() {
        try (FileRows rows = started("%Y/%m-%d 5%% %F.csv")) {
            rows.add(EVENING, "1,1");
            rows.add(EVENING.plusSeconds(1), "2,2");
            rows.add(EVENING, "3,3");
        }

        assertThat(content("2026/12-31 5% 2026-12-31.csv")).isEqualTo("a,b\n1,1\n3,3\n");
        assertThat(content("2027/01-01 5% 2027-01-01.csv")).isEqualTo("a,b\n2,2\n");
    }

    @Test
    void aSecondLoggerIsRefusedUntilTheFirstEnds() {
        try (FileRows first = started("log")) {
            assertThatThrownBy(() -> started("log"))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("another logger");
            first.add(EVENING, "1,1");
        }
        try (FileRows next = started("log")) {
            next.add(EVENING, "2,2");
        }
        assertThat(content("log")).isEqualTo("a,b\n1,1\n2,2\n");
    }

    @Test
    void aFileThatIsMovedOrSavedAgainMeanwhileIsOpenedAnew() throws IOException {
        Path log = folder.resolve("log");
        try (FileRows rows = started("log")) {
            rows.add(EVENING, "1,1");
            Files.move(log, folder.resolve("old"));
            rows.add(EVENING, "2,2");
            assertThat(content("log")).isEqualTo("a,b\n2,2\n");

            Files.move(folder.resolve("old"), log, REPLACE_EXISTING);
            rows.add(EVENING, "3,3");
            assertThat(content("log")).isEqualTo("a,b\n1,1\n3,3\n");

            Files.writeString(log, "a,b,notes\n");
            rows.add(EVENING, "4,4");
            assertThat(content("log")).isEqualTo("a,b,notes\n");
            assertThat(notices).singleElement().asString().contains("other columns");
            Files.delete(log);
        }
        assertThat(content("log")).isEqualTo("a,b\n4,4\n");
    }

    @Test
    void aMissingFolderIsNotMadeSinceItMayBeADriveThatIsNotMounted() {
        assertThatThrownBy(() -> started("usb/%F.csv"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("usb");
        assertThatThrownBy(() -> started("usb/%Y/%F.csv"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("usb");
        assertThatThrownBy(() -> started(".")).hasMessageContaining("not a regular file");
        assertThat(folder).isEmptyDirectory();
    }

    private FileRows started(String name) {
        FileNames names = new FileNames(folder.resolve(name).toString(), ZoneId.of("Europe/Berlin"));
        FileRows rows = new FileRows(names, new CsvForm(List.of("a", "b"), false), disk, notices::add);
        rows.start(EVENING);
        return rows;
    }

    private String content(String name) {
        return org.assertj.core.util.Files.contentOf(folder.resolve(name).toFile(), "UTF-8");
    }
}
