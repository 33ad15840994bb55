package org.dmmshield.calibration.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_ARCHIVE;
import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_UNPACKED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.support.Texts;

/** A zip file in memory, within the limits of an archive. */
final class Zip {
    static final int MOST_FILES = 10_000;

    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int ENTRY_SIGNATURE = 0x02014b50;
    private static final int ENTRY_LENGTH = 46;

    private Zip() {}

    static byte[] pack(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return packed.toByteArray();
    }

    /** Returns each entry by its path. Sizes are counted, as those that the file states may be false. */
    static Map<String, byte[]> unpack(byte[] packed) throws CalibrationException {
        if (packed.length > LARGEST_ARCHIVE) {
            throw new CalibrationException("The archive is over " + LARGEST_ARCHIVE / 1_000_000 + " MB.");
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            int room = LARGEST_UNPACKED;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new CalibrationException(
                            "The archive is over " + LARGEST_UNPACKED / 1_000_000 + " MB when it is unpacked.");
                }
                if (files.put(entry.getName(), content) != null) {
                    throw new ZipException("it holds " + Texts.quote(entry.getName()) + " twice");
                }
                if (files.size() > MOST_FILES) {
                    throw new CalibrationException("The archive holds over " + MOST_FILES + " files.");
                }
            }
            if (files.isEmpty()) {
                throw new CalibrationException(
                        "This is not an archive of a board: it is no zip file, or an empty one.");
            }
            if (!listed(packed).equals(List.copyOf(files.keySet()))) {
                throw new ZipException("its directory differs from its content");
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(e instanceof ZipException ? String.valueOf(e.getMessage()) : "it is cut off or garbled");
        }
        return files;
    }

    static CalibrationException damaged(String cause) {
        return new CalibrationException("The archive is damaged: " + Texts.oneLine(cause) + ".");
    }

    /** Returns the paths in the directory at the file's end, which a {@link ZipInputStream} never looks at. */
    private static List<String> listed(byte[] packed) throws ZipException {
        ByteBuffer file = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        int end = packed.length - END_LENGTH;
        while (end >= 0
                && (file.getInt(end) != END_SIGNATURE || end + END_LENGTH + file.getChar(end + 20) != packed.length)) {
            end--;
        }
        if (end < 0) {
            throw new ZipException("its end is missing");
        }
        List<String> paths = new ArrayList<>();
        int at = file.getInt(end + 16);
        while (file.getInt(at) == ENTRY_SIGNATURE) {
            int length = file.getChar(at + 28);
            paths.add(new String(packed, at + ENTRY_LENGTH, length, UTF_8));
            at += ENTRY_LENGTH + length + file.getChar(at + 30) + file.getChar(at + 32);
        }
        return paths;
    }
}
