package org.dmmshield.calibration.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One board's backup, journal and history on the gateway. A file that is damaged or unreadable costs no other. */
public final class BoardFiles {
    static final String BACKUP = "backup.txt";
    static final String LOCK = "lock";
    private static final Pattern HISTORY = Pattern.compile("saved-(\\d{6,9})\\.txt.*");

    /** Twice, since while the chip is half written nothing else holds the new calibration. */
    static final List<String> JOURNALS = List.of("journal.txt", "journal-copy.txt");

    private final Disk disk;
    private final Path folder;
    private final Folder files;

    /** The consumer hears of each file that is damaged or cannot be read, whenever that is noticed. */
    public BoardFiles(Disk disk, Path stateDirectory, String board, Consumer<String> warn) {
        this.disk = disk;
        folder = stateDirectory.resolve("boards").resolve(board);
        files = new Folder(disk, folder, board, StateFile.STATE, warn);
    }

    /** Returns a name for a board's folder: its serial number, made safe. */
    public static String nameFor(String serial) {
        return Pattern.compile("[^A-Za-z0-9]")
                .matcher(serial)
                .replaceAll(odd -> "%" + HexFormat.of().formatHex(odd.group().getBytes(UTF_8)));
    }

    /** Returns a name for the folder of a board without a serial number: a digest of what never changes on it. */
    public static String nameFor(byte[] fixedWords) {
        return "unknown-" + StateFile.sha256(fixedWords).substring(0, 16);
    }

    /** Returns whether anything is kept in this folder. One that cannot be listed is there too. */
    public boolean exist() {
        try {
            return !disk.list(folder).isEmpty();
        } catch (IOException e) {
            return true;
        }
    }

    public Path folder() {
        return folder;
    }

    public Reports reports() {
        return new Reports(files.in(StateFile.REPORT));
    }

    Folder state() {
        return files;
    }

    public Optional<Closeable> tryLock() throws IOException {
        disk.createDirectories(folder);
        return disk.tryLock(folder.resolve(LOCK));
    }

    /** Returns all 512 bytes as they were when the board was first seen. */
    public Optional<byte[]> backup() throws IOException {
        return files.read(BACKUP, BoardFiles::image);
    }

    /** A backup that cannot be read is not replaced: the board may have lost what it holds. */
    public void backUpOnce(byte[] image, Instant time) throws IOException {
        if (files.readIfPossible(BACKUP, BoardFiles::image).isEmpty() && !files.isUnreadable(BACKUP)) {
            files.write(
                    BACKUP,
                    Map.of("time", time.toString(), "image", HexFormat.of().formatHex(image)));
        }
    }

    public Optional<SaveRecord> journal() throws IOException {
        Optional<SaveRecord> found = Optional.empty();
        for (String name : JOURNALS) {
            Optional<SaveRecord> copy = files.readIfPossible(name, SaveRecord::from);
            found = found.or(() -> copy);
        }
        return found;
    }

    public void openJournal(SaveRecord save) throws IOException {
        for (String name : JOURNALS) {
            files.write(name, save.fields());
        }
    }

    /** Moves a journalled save into the history. It may be repeated. */
    public void closeJournal(SaveRecord save) throws IOException {
        if (files.readIfPossible(historyName(save.number()), SaveRecord::from).isEmpty()) {
            addToHistory(save);
        }
        files.delete(JOURNALS);
    }

    public List<SaveRecord> history() throws IOException {
        List<SaveRecord> saves = new ArrayList<>();
        for (int number : numbers()) {
            try {
                saved(number).ifPresent(saves::add);
            } catch (IOException e) {
                files.passOver(historyName(number), e);
            }
        }
        return saves;
    }

    public Optional<SaveRecord> saved(int number) throws IOException {
        return files.read(historyName(number), SaveRecord::from);
    }

    public Optional<SaveRecord> newest() throws IOException {
        return files.readIfPossible(historyName(nextNumber() - 1), SaveRecord::from);
    }

    public int nextNumber() throws IOException {
        return numbers().stream().reduce(0, Math::max) + 1;
    }

    public void addToHistory(SaveRecord save) throws IOException {
        files.write(historyName(save.number()), save.fields());
    }

    /** Damaged files count too, so that no number is used twice. */
    private List<Integer> numbers() throws IOException {
        return disk.list(folder).stream()
                .filter(name -> !name.endsWith(".tmp"))
                .map(HISTORY::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .distinct()
                .sorted()
                .toList();
    }

    static Optional<byte[]> image(Map<String, String> fields) {
        return Optional.ofNullable(fields.get("image"))
                .filter(hex -> hex.matches("[0-9a-f]{1024}"))
                .map(HexFormat.of()::parseHex);
    }

    static String historyName(int number) {
        return String.format(Locale.ROOT, "saved-%06d.txt", number);
    }
}
