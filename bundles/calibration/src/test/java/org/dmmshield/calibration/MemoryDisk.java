package org.dmmshield.calibration;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.calibration.files.Disk;

/** One folder in memory, which forgets at a power cut what was not synced. */
final class MemoryDisk implements Disk {
    Power power = Power.steady();
    final Map<Path, byte[]> files = new HashMap<>();
    private Map<Path, byte[]> synced = new HashMap<>();

    /** How many more changes succeed before the disk is full or read-only. */
    int changesLeft = Integer.MAX_VALUE;

    MemoryDisk copy() {
        MemoryDisk copy = new MemoryDisk();
        copy.files.putAll(files);
        copy.synced.putAll(synced);
        return copy;
    }

    void loseUnsynced() {
        files.clear();
        files.putAll(synced);
    }

    List<Path> named(String prefix) {
        return files.keySet().stream()
                .filter(file -> file.getFileName().toString().matches(prefix + ".*\\.txt"))
                .sorted()
                .toList();
    }

    @Override
    public Optional<byte[]> read(Path file) {
        return Optional.ofNullable(files.get(file));
    }

    @Override
    public List<String> list(Path directory) {
        return files.keySet().stream()
                .filter(file -> file.getParent().equals(directory))
                .map(file -> file.getFileName().toString())
                .toList();
    }

    @Override
    public void createDirectories(Path directory) {
        // Folders are implied by their files.
    }

    @Override
    public void write(Path file, byte[] content) throws IOException {
        change(() -> files.put(file, content), () -> files.put(file, Arrays.copyOf(content, content.length / 2)));
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        change(() -> files.put(to, files.remove(from)), () -> {});
    }

    @Override
    public void delete(Path file) throws IOException {
        change(() -> files.remove(file), () -> {});
    }

    @Override
    public void syncDirectory(Path directory) throws IOException {
        change(() -> synced = new HashMap<>(files), () -> {});
    }

    @Override
    public Optional<Closeable> tryLock(Path file) throws IOException {
        requireRoom();
        return Optional.of(() -> {});
    }

    private void change(Runnable whole, Runnable half) throws IOException {
        requireRoom();
        changesLeft--;
        Optional<Power.Outcome> cut = power.step();
        if (cut.isEmpty()) {
            whole.run();
            return;
        }
        switch (cut.get()) {
            case OLD, LUCKY -> loseUnsynced();
            case NEW -> whole.run();
            case GARBAGE -> half.run();
            case ERASED -> {}
        }
        synced = new HashMap<>(files);
        throw new Power.Cut();
    }

    private void requireRoom() throws IOException {
        if (changesLeft <= 0) {
            throw new IOException("No space left on device");
        }
    }
}
