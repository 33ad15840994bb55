package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_ARCHIVE;
import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_UNPACKED;
import static org.dmmshield.calibration.Calibrations.SERIAL;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive is taken whole or refused whole. */
class BadArchiveTest {
    private final WordBus old = new WordBus(Digilent.image("factory-fresh.bin"), new MemoryDisk());
    private byte[] sound;

    @BeforeEach
    void archive() throws Exception {
        EepromStore store = old.boot(Power.steady());
        Calibrations.save(store, Calibrations.MARCH, "");
        sound = store.archive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x.txt",
                "/tmp/x.txt",
                SERIAL + "/../x.txt",
                SERIAL + "/..",
                SERIAL + "/a/x.txt",
                SERIAL + "/..\\x.txt",
                "C:/x.txt",
                "other/backup.txt",
                "x.txt"
            })
    void aPathOutsideTheFolderIsRefused(String path) throws Exception {
        assertRefused(repacked(files -> files.put(path, new byte[1])), "no file in one board's folder");
    }

    @Test
    void theFolderItselfCannotLeadOutside() throws Exception {
        assertRefused(
                repacked(files -> Map.copyOf(files)
                        .keySet()
                        .forEach(path -> files.put(path.replace(SERIAL, ".."), files.remove(path)))),
                "no file in one board's folder");
    }

    @Test
    void oneThatIsTooLargeIsRefusedPackedOrUnpacked() throws Exception {
        assertRefused(Arrays.copyOf(sound, LARGEST_ARCHIVE + 1), "over 4 MB");
        assertRefused(repacked(files -> files.put(SERIAL + "/x", new byte[LARGEST_UNPACKED])), "over 16 MB");
    }

    @Test
    void aFileThatWasChangedAddedOrRemovedIsNamed() throws Exception {
        assertRefused(repacked(files -> files.get(SERIAL + "/backup.txt")[50] ^= 1), "backup.txt was changed");
        assertRefused(
                repacked(files -> files.put(SERIAL + "/journal.txt", new byte[1])), "journal.txt was changed or added");
        assertRefused(repacked(files -> files.remove(SERIAL + "/saved-000002.txt")), "saved-000002.txt\" is missing");
        assertRefused(repacked(files -> files.remove(SERIAL + "/archive.txt")), "no archive.txt");
        assertRefused("index,scale\n".getBytes(UTF_8), "no zip file");
    }

    @Test
    void oneThatIsCutOffAnywhereIsRefused() {
        for (int length = sound.length - 1; length >= 0; length -= 7) {
            assertRefused(Arrays.copyOf(sound, length), "archive");
        }
    }

    /** Some bytes, such as a file's date, bear on nothing. */
    @Test
    void aWrongByteAnywhereIsRefusedOrHarmless() throws Exception {
        for (int at = 0; at < sound.length; at += 3) {
            byte[] garbled = sound.clone();
            garbled[at] ^= (byte) 0x81;
            WordBus fresh = new WordBus(new byte[512], new MemoryDisk());
            try {
                fresh.boot(Power.steady()).unarchive(garbled);
                assertThat(fresh.disk.files).containsExactlyInAnyOrderEntriesOf(old.disk.files);
            } catch (CalibrationException e) {
                assertThat(fresh.disk.files).isEmpty();
            }
        }
    }

    @Test
    void oneThatAZipToolHasPackedAgainOpens() throws Exception {
        byte[] again = repacked(files -> files.put(SERIAL + "/", new byte[0]));

        assertThat(new WordBus(new byte[512], new MemoryDisk())
                        .boot(Power.steady())
                        .unarchive(again)
                        .calibrations())
                .isEqualTo(2);
    }

    private static void assertRefused(byte[] archive, String cause) {
        WordBus fresh = new WordBus(new byte[512], new MemoryDisk());
        assertThatThrownBy(() -> fresh.boot(Power.steady()).unarchive(archive))
                .isInstanceOf(CalibrationException.class)
                .hasMessageContaining(cause);
        assertThat(fresh.disk.files).isEmpty();
    }

    private byte[] repacked(Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sound))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        change.accept(files);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }
}
