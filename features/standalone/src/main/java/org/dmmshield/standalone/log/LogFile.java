package org.dmmshield.standalone.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.function.Consumer;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;

/** One open file, locked against other loggers and mended, to which whole rows are appended. */
final class LogFile implements Closeable {
    /** The way to the disk. */
    interface Disk {
        default void write(RandomAccessFile file, byte[] bytes) throws IOException {
            file.write(bytes);
        }

        default void sync(RandomAccessFile file) throws IOException {
            file.getFD().sync();
        }

        /** Makes the name of a new file last. */
        default void syncFolder(Path folder) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            } catch (IOException unsupported) {
                // Not every system can sync a folder, and logging must go on without.
            }
        }
    }

    private final Path path;
    private final RandomAccessFile file;
    private final Disk disk;
    private final @Nullable Object identity;
    private final String lineEnd;
    private String beforeNextRow;
    private long length;
    private boolean unsynced;
    private boolean nameUnsynced;

    private LogFile(Path path, RandomAccessFile file, Disk disk, Mending mending) throws IOException {
        this.path = path;
        this.file = file;
        this.disk = disk;
        this.identity = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        this.lineEnd = mending.lineEnd();
        this.beforeNextRow = mending.add();
        this.length = mending.keep();
        this.nameUnsynced = length == 0;
    }

    /** Opens or creates the file. Throws {@link UnfitFile} before anything is changed. */
    static LogFile open(Path path, RowForm form, Disk disk, Consumer<String> notices) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new UnfitFile("it is not a regular file");
        }
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        try {
            lock(file);
            Mending mending = Mending.of(file, form);
            if (mending.keep() < file.length()) {
                file.setLength(mending.keep());
            }
            mending.removed()
                    .ifPresent(cut -> notices.accept(
                            "Removed the last line of " + path + ", which was cut short: " + Texts.quote(cut)));
            return new LogFile(path, file, disk, mending);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The system frees the lock when the process ends, however it ends. */
    private static void lock(RandomAccessFile file) throws IOException {
        boolean locked;
        try {
            locked = file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException inThisProcess) {
            locked = false;
        }
        if (!locked) {
            throw new UnfitFile("another logger is writing to it, or a program has locked it");
        }
    }

    /** Returns whether this is the file of that name, and nobody has moved, replaced or changed it. */
    boolean isStill(Path name) throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(name, BasicFileAttributes.class);
            return name.equals(path) && Objects.equals(now.fileKey(), identity) && now.size() == length;
        } catch (NoSuchFileException gone) {
            return false;
        }
    }

    /** Hands the whole row to the system, or none of it. */
    void append(String row) throws IOException {
        byte[] bytes = (beforeNextRow + row + lineEnd).getBytes(UTF_8);
        file.seek(length);
        try {
            disk.write(file, bytes);
        } catch (IOException e) {
            file.setLength(length);
            throw e;
        }
        length += bytes.length;
        beforeNextRow = "";
        unsynced = true;
    }

    boolean isUnsynced() {
        return unsynced;
    }

    /** Returns once the rows are on the disk. */
    void sync() throws IOException {
        if (unsynced) {
            disk.sync(file);
            unsynced = false;
        }
        if (nameUnsynced) {
            nameUnsynced = false;
            disk.syncFolder(path.toAbsolutePath().resolveSibling("."));
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            sync();
        }
    }
}
