package org.dmmshield.simulator;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file behind a simulated EEPROM, which one board at a time may hold. It is never read or written through its
 * channel, which an interrupt would close. Any thread may use it.
 */
final class EepromFile {
    private static final Logger LOG = LoggerFactory.getLogger(EepromFile.class);

    /** Asked before a file is opened, since closing any handle of a file frees all of this process's locks on it. */
    private static final Map<Object, EepromFile> HOLDERS = new ConcurrentHashMap<>();

    private record Handle(Object identity, RandomAccessFile content, boolean writable) {}

    private final Path path;
    private @Nullable Handle handle;
    private boolean closed;

    EepromFile(Path path) {
        this.path = path;
    }

    /** Gives a missing file this content. */
    void createIfMissing(byte[] image) throws ShieldException {
        if (!Files.notExists(path)) {
            return;
        }
        try {
            Path directory = path.toAbsolutePath().getParent();
            if (directory != null && !Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            // Of two that start together, only one may write a new board.
            if (path.toFile().createNewFile() || Files.notExists(path)) {
                try (RandomAccessFile out = new RandomAccessFile(path.toFile(), "rw")) {
                    out.write(image);
                }
            }
        } catch (IOException e) {
            throw failure("create", reason(e), e);
        }
    }

    /** Holds the file, if it is not held yet, and returns its content. */
    synchronized byte[] take() throws ShieldException {
        requireNotClosed();
        try {
            RandomAccessFile content = (handle != null ? handle : lock()).content();
            byte[] image = new byte[EepromImage.BYTES];
            content.seek(0);
            content.readFully(image);
            return image;
        } catch (IOException e) {
            release();
            throw failure("read", reason(e), e);
        } catch (OverlappingFileLockException e) {
            release();
            throw failure("use", "it is in use by another simulated shield, and each would undo the other's saves", e);
        }
    }

    synchronized void write(int offset, byte[] bytes) throws ShieldException {
        requireNotClosed();
        Handle held = Objects.requireNonNull(handle, "Only open pins write, and they hold the file");
        try {
            if (!identity().equals(held.identity())) {
                throw new IOException("it was replaced by another file");
            }
            if (!held.writable()) {
                throw new AccessDeniedException(path.toString());
            }
            held.content().seek(offset);
            held.content().write(bytes);
        } catch (IOException e) {
            throw failure("write", reason(e), e);
        }
    }

    /** Lets others have the file, until it is taken again. */
    synchronized void release() {
        try {
            if (handle != null) {
                handle.content().close();
            }
        } catch (IOException e) {
            LOG.warn("{}", failure("close", reason(e), e).getMessage());
        } finally {
            handle = null;
            HOLDERS.values().remove(this);
        }
    }

    /** Releases the file for good. */
    synchronized void close() {
        closed = true;
        release();
    }

    private Handle lock() throws IOException {
        Object identity = identity();
        if (HOLDERS.putIfAbsent(identity, this) != null) {
            throw new OverlappingFileLockException();
        }
        boolean writable = Files.isWritable(path);
        Handle opened = new Handle(identity, new RandomAccessFile(path.toFile(), writable ? "rw" : "r"), writable);
        handle = opened;
        // Past the image, so that it can still be copied where locks are mandatory.
        if (opened.content().getChannel().tryLock(EepromImage.BYTES, 1, !writable) == null) {
            throw new OverlappingFileLockException();
        }
        return opened;
    }

    /** Looks without opening, which would recreate a file that has gone, and would wait for ever on a pipe. */
    private Object identity() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException("it is not a regular file");
        }
        if (attributes.size() != EepromImage.BYTES) {
            throw new IOException("it has " + attributes.size() + " bytes, but an EEPROM image has 512");
        }
        Object key = attributes.fileKey();
        return key != null ? key : path.toRealPath();
    }

    private void requireNotClosed() throws ShieldException {
        if (closed) {
            throw new ShieldException(Texts.oneLine("The simulation on the file " + path + " has ended."));
        }
    }

    private ShieldException failure(String verb, String reason, Exception cause) {
        return new ShieldException(
                Texts.oneLine("Cannot " + verb + " the simulated EEPROM's file " + path + ": " + reason + "."), cause);
    }

    /** The messages of these exceptions hold nothing but a path. */
    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is not a directory";
        }
        return String.valueOf(cause.getMessage());
    }
}
