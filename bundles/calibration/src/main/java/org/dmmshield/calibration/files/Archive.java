package org.dmmshield.calibration.files;

import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_ARCHIVE;
import static org.dmmshield.api.calibration.CalibrationStore.LARGEST_UNPACKED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.support.Texts;

/**
 * The files of one board, on their way between gateways. Packed, they are one folder in a zip file, beside a list of
 * their digests.
 *
 * @param board the folder's name
 * @param leftOut the files that the gateway had, and could not pack
 */
public record Archive(String board, SortedMap<String, byte[]> files, List<String> leftOut) {
    private static final String CONTENTS = "archive.txt";
    private static final String FILE = "file.";
    private static final Pattern BOARD = Pattern.compile("[A-Za-z0-9%-]{1,64}");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");

    /** Takes every file as it is, a damaged one too. */
    public static Archive of(BoardFiles kept) throws IOException {
        Folder folder = kept.state();
        SortedMap<String, byte[]> files = new TreeMap<>();
        List<String> leftOut = new ArrayList<>();
        for (String name : folder.names()) {
            if (name.equals(BoardFiles.LOCK) || name.endsWith(".tmp")) {
                continue;
            }
            try {
                if (!PLAIN_NAME.matcher(name).matches() || name.equals(CONTENTS)) {
                    throw new IOException("an archive cannot hold that name");
                }
                byte[] content = folder.bytes(name).orElseThrow(() -> new IOException("it is gone"));
                if (content.length >= Disk.LONGEST_FILE) {
                    throw new IOException("it is too large to be one of ours");
                }
                files.put(name, content);
            } catch (IOException e) {
                folder.passOver(name, e);
                leftOut.add(Texts.oneLine(name));
            }
        }
        return new Archive(folder.board(), files, leftOut);
    }

    /** Checks all of an archive, before anything is done with any of it. */
    public static Archive unpack(byte[] packed) throws CalibrationException {
        Map<String, byte[]> entries = Zip.unpack(packed);
        String board = entries.keySet().iterator().next().split("/", -1)[0];
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            String path = entry.getKey();
            String name = path.startsWith(board + "/") ? path.substring(board.length() + 1) : "/";
            if (!BOARD.matcher(board).matches()
                    || !(name.isEmpty() || PLAIN_NAME.matcher(name).matches())) {
                throw new CalibrationException(
                        "The archive holds " + Texts.quote(path) + ", which is no file in one board's folder.");
            }
            if (!name.isEmpty()) {
                files.put(name, entry.getValue());
            }
        }
        Map<String, String> contents = contents(board, Optional.ofNullable(files.remove(CONTENTS)));
        requireListed(files, contents);
        return new Archive(
                board,
                files,
                Optional.ofNullable(contents.get("left-out"))
                        .map(names -> List.of(names.split("/")))
                        .orElse(List.of()));
    }

    /** Never gives an archive that {@link #unpack} would refuse. */
    public byte[] pack() throws IOException {
        Map<String, String> contents = new HashMap<>(Map.of("board", board));
        SortedMap<String, byte[]> entries = new TreeMap<>();
        files.forEach((name, content) -> {
            contents.put(FILE + name, StateFile.sha256(content));
            entries.put(board + "/" + name, content);
        });
        if (!leftOut.isEmpty()) {
            contents.put("left-out", String.join("/", leftOut));
        }
        entries.put(board + "/" + CONTENTS, StateFile.ARCHIVE.encode(contents));
        long unpacked =
                entries.values().stream().mapToLong(content -> content.length).sum();
        byte[] packed = Zip.pack(entries);
        if (entries.size() > Zip.MOST_FILES || unpacked > LARGEST_UNPACKED || packed.length > LARGEST_ARCHIVE) {
            throw new IOException("it holds more than an archive may, so copy the folder itself");
        }
        return packed;
    }

    /** Returns the chip's 512 bytes as the archive's gateway first saw them. */
    public Optional<byte[]> backup() {
        return read(BoardFiles.BACKUP, StateFile.STATE, BoardFiles::image);
    }

    /** Returns nothing if the file is missing, was damaged before it was packed, or is of a later format. */
    <T> Optional<T> read(String name, StateFile format, Function<Map<String, String>, Optional<T>> parser) {
        try {
            byte[] content = files.get(name);
            return content == null
                    ? Optional.empty()
                    : format.decode(Path.of(name), content)
                            .filter(fields -> board.equals(fields.get("board")))
                            .flatMap(parser);
        } catch (StateFile.LaterFormatException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> contents(String board, Optional<byte[]> file) throws CalibrationException {
        try {
            byte[] content = file.orElseThrow(
                    () -> new CalibrationException("This is not an archive of a board: it has no " + CONTENTS + "."));
            return StateFile.ARCHIVE
                    .decode(Path.of(CONTENTS), content)
                    .filter(fields -> board.equals(fields.get("board")))
                    .orElseThrow(() -> Zip.damaged(CONTENTS + " was changed, or names another board"));
        } catch (StateFile.LaterFormatException e) {
            throw new CalibrationException("The archive was written by a newer version of this software.");
        }
    }

    private static void requireListed(Map<String, byte[]> files, Map<String, String> contents)
            throws CalibrationException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getValue().length >= Disk.LONGEST_FILE) {
                throw Zip.damaged(file.getKey() + " is larger than any file of a board");
            }
            if (!StateFile.sha256(file.getValue()).equals(contents.get(FILE + file.getKey()))) {
                throw Zip.damaged(file.getKey() + " was changed or added");
            }
        }
        for (String key : contents.keySet()) {
            if (key.startsWith(FILE) && !files.containsKey(key.substring(FILE.length()))) {
                throw Zip.damaged(Texts.quote(key.substring(FILE.length())) + " is missing");
            }
        }
    }
}
