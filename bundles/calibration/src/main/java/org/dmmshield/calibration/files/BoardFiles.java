package org.dmmshield.calibration.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One board's folder on the gateway. A file appears whole or not at all, and a damaged one is set aside, never deleted. */
public final class BoardFiles {
    private static final Logger LOG = LoggerFactory.getLogger(BoardFiles.class);
    private static final String BACKUP = "backup.txt";
    private static final Pattern HISTORY = Pattern.compile("saved-(\\d{6,9})\\.txt.*");

    /** Twice, since while the chip is half written nothing else holds the new calibration. */
    private static final List<String> JOURNALS = List.of("journal.txt", "journal-copy.txt");

    private final Disk disk;
    private final Path folder;
    private final String board;

    public BoardFiles(Disk disk, Path stateDirectory, String board) {
        this.disk = disk;
        this.folder = stateDirectory.resolve("boards").resolve(board);
        this.board = board;
    }

    /** Returns a name for a board's folder: its serial number, made safe, or else a digest of what never changes on it. */
    public static String nameFor(Optional<String> serial, byte[] fixedWords) {
        return serial.map(text -> Pattern.compile("[^A-Za-z0-9]")
                        .matcher(text)
                        .replaceAll(odd ->
                                "%" + HexFormat.of().formatHex(odd.group().getBytes(UTF_8))))
                .orElseGet(() -> "unknown-" + StateFile.sha256(fixedWords).substring(0, 16));
    }

    public Path folder() {
        return folder;
    }

    public Optional<Closeable> tryLock() throws IOException {
        disk.createDirectories(folder);
        return disk.tryLock(folder.resolve("lock"));
    }

    /** Returns all 512 bytes as they were when the board was first seen. */
    public Optional<byte[]> backup() throws IOException {
        return read(
                        BACKUP,
                        fields -> Optional.ofNullable(fields.get("image")).filter(hex -> hex.matches("[0-9a-f]{1024}")))
                .map(HexFormat.of()::parseHex);
    }

    public void backUpOnce(byte[] image, Instant time) throws IOException {
        if (backup().isEmpty()) {
            write(
                    BACKUP,
                    Map.of("time", time.toString(), "image", HexFormat.of().formatHex(image)));
        }
    }

    public Optional<SaveRecord> journal() throws IOException {
        Optional<SaveRecord> found = Optional.empty();
        for (String name : JOURNALS) {
            Optional<SaveRecord> copy = read(name, SaveRecord::from);
            found = found.or(() -> copy);
        }
        return found;
    }

    public void openJournal(SaveRecord save) throws IOException {
        for (String name : JOURNALS) {
            write(name, save.fields());
        }
    }

    /** Moves a journalled save into the history. It may be repeated. */
    public void closeJournal(SaveRecord save) throws IOException {
        if (read(historyName(save.number()), SaveRecord::from).isEmpty()) {
            addToHistory(save);
        }
        for (String name : JOURNALS) {
            disk.delete(folder.resolve(name));
        }
        disk.syncDirectory(folder);
    }

    public List<SaveRecord> history() throws IOException {
        List<SaveRecord> saves = new ArrayList<>();
        for (int number : numbers()) {
            read(historyName(number), SaveRecord::from).ifPresent(saves::add);
        }
        return saves;
    }

    public Optional<SaveRecord> newest() throws IOException {
        return read(historyName(nextNumber() - 1), SaveRecord::from);
    }

    public int nextNumber() throws IOException {
        return numbers().stream().reduce(0, Math::max) + 1;
    }

    public void addToHistory(SaveRecord save) throws IOException {
        write(historyName(save.number()), save.fields());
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

    private static String historyName(int number) {
        return String.format(Locale.ROOT, "saved-%06d.txt", number);
    }

    private void write(String name, Map<String, String> fields) throws IOException {
        Map<String, String> named = new HashMap<>(fields);
        named.put("board", board);
        Path draft = folder.resolve(name + ".tmp");
        disk.createDirectories(folder);
        disk.write(draft, StateFile.encode(named));
        disk.rename(draft, folder.resolve(name));
        disk.syncDirectory(folder);
    }

    private <T> Optional<T> read(String name, Function<Map<String, String>, Optional<T>> parser) throws IOException {
        Path file = folder.resolve(name);
        Optional<byte[]> content = disk.read(file);
        if (content.isEmpty()) {
            return Optional.empty();
        }
        Optional<T> parsed = StateFile.decode(file, content.get())
                .filter(fields -> board.equals(fields.get("board")))
                .flatMap(parser);
        if (parsed.isEmpty()) {
            setAside(file, content.get());
        }
        return parsed;
    }

    private void setAside(Path file, byte[] content) {
        Path aside = Path.of(file + ".damaged-" + StateFile.sha256(content).substring(0, 8));
        try {
            disk.rename(file, aside);
            LOG.warn("{} is damaged, or belongs to another board. It was set aside as {}.", file, aside.getFileName());
        } catch (IOException e) {
            LOG.warn("{} is damaged, or belongs to another board. It was ignored.", file);
        }
    }
}
