package org.dmmshield.calibration.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dmmshield.support.Texts;

/**
 * The files of one board, whatever they hold. A file appears whole or not at all. A damaged one is set aside at once. One
 * that cannot be read may be sound, so it stays until its name is needed. Neither is ever deleted.
 */
final class Folder {
    private final Disk disk;
    private final Path path;
    private final String board;
    private final StateFile format;
    private final Consumer<String> warn;

    Folder(Disk disk, Path path, String board, StateFile format, Consumer<String> warn) {
        this.disk = disk;
        this.path = path;
        this.board = board;
        this.format = format;
        this.warn = warn;
    }

    /** Returns the same folder, for its files of another format. */
    Folder in(StateFile other) {
        return new Folder(disk, path, board, other, warn);
    }

    String board() {
        return board;
    }

    List<String> names() throws IOException {
        return disk.list(path);
    }

    Optional<byte[]> bytes(String name) throws IOException {
        return disk.read(path.resolve(name));
    }

    /** Returns nothing if the file is missing or damaged. */
    <T> Optional<T> read(String name, Function<Map<String, String>, Optional<T>> parser) throws IOException {
        Path file = path.resolve(name);
        Optional<byte[]> content = disk.read(file);
        if (content.isEmpty()) {
            return Optional.empty();
        }
        Optional<T> parsed = format.decode(file, content.get())
                .filter(fields -> board.equals(fields.get("board")))
                .flatMap(parser);
        if (parsed.isEmpty()) {
            setAsideDamaged(file, content.get());
        }
        return parsed;
    }

    /** As {@link #read}, but a file that cannot be read counts as missing. One of a later format is still an error. */
    <T> Optional<T> readIfPossible(String name, Function<Map<String, String>, Optional<T>> parser)
            throws StateFile.LaterFormatException {
        try {
            return read(name, parser);
        } catch (StateFile.LaterFormatException e) {
            throw e;
        } catch (IOException e) {
            passOver(name, e);
            return Optional.empty();
        }
    }

    void passOver(String name, IOException cause) {
        warn.accept(Texts.oneLine(path.resolve(name) + " cannot be read, and was passed over: " + cause.getMessage()));
    }

    boolean isUnreadable(String name) {
        try {
            disk.read(path.resolve(name));
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    void write(String name, Map<String, String> fields) throws IOException {
        Map<String, String> named = new HashMap<>(fields);
        named.put("board", board);
        write(name, format.encode(named));
    }

    void write(String name, byte[] content) throws IOException {
        Path draft = path.resolve(name + ".tmp");
        disk.createDirectories(path);
        disk.write(draft, content);
        setAsideIfUnreadable(name);
        disk.rename(draft, path.resolve(name));
        disk.syncDirectory(path);
    }

    void delete(List<String> names) throws IOException {
        for (String name : names) {
            setAsideIfUnreadable(name);
            disk.delete(path.resolve(name));
        }
        disk.syncDirectory(path);
    }

    private void setAsideIfUnreadable(String name) throws IOException {
        if (isUnreadable(name)) {
            List<String> taken = disk.list(path);
            int number = 1;
            while (taken.contains(name + ".unreadable-" + number)) {
                number++;
            }
            String aside = name + ".unreadable-" + number;
            disk.rename(path.resolve(name), path.resolve(aside));
            warn.accept(path.resolve(name) + " cannot be read. It was set aside as " + aside + ".");
        }
    }

    private void setAsideDamaged(Path file, byte[] content) {
        Path aside = Path.of(file + ".damaged-" + StateFile.sha256(content).substring(0, 8));
        String damaged = file + " is damaged, or belongs to another board. It was ";
        try {
            disk.rename(file, aside);
            warn.accept(damaged + "set aside as " + aside.getFileName() + ".");
        } catch (IOException e) {
            warn.accept(damaged + "ignored.");
        }
    }
}
