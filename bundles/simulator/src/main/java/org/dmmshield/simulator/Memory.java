package org.dmmshield.simulator;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The EEPROM's 256 words, written through to a file if there is one. The file is opened for each word, and never as a
 * channel, which an interrupt would close.
 */
final class Memory {
    private final byte[] image;
    private final @Nullable Path file;

    private Memory(byte[] image, @Nullable Path file) {
        this.image = image.clone();
        this.file = file;
    }

    static Memory copyOf(byte[] image) {
        if (image.length != EepromImage.BYTES) {
            throw new IllegalArgumentException("An EEPROM image has 512 bytes, not " + image.length + ".");
        }
        return new Memory(image, null);
    }

    /** Reads the file, or creates it with the image of a new board. */
    static Memory inFile(Path file, byte[] newBoard) throws ShieldException {
        if (Files.notExists(file)) {
            create(file, newBoard);
        }
        try (RandomAccessFile in = open(file, "r")) {
            byte[] image = new byte[EepromImage.BYTES];
            in.readFully(image);
            return new Memory(image, file);
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    byte[] image() {
        return image.clone();
    }

    int word(int address) {
        return (image[2 * address] & 0xFF) | (image[2 * address + 1] & 0xFF) << 8;
    }

    void store(int address, int word) throws ShieldException {
        byte[] lowThenHigh = {(byte) word, (byte) (word >> 8)};
        if (file != null) {
            try (RandomAccessFile out = open(file, "rw")) {
                out.seek(2L * address);
                out.write(lowThenHigh);
            } catch (IOException e) {
                throw failure("write", file, e);
            }
        }
        System.arraycopy(lowThenHigh, 0, image, 2 * address, 2);
    }

    private static void create(Path file, byte[] image) throws ShieldException {
        try {
            Path directory = file.toAbsolutePath().getParent();
            if (directory != null && !Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
                out.write(image);
            }
        } catch (IOException e) {
            throw failure("create", file, e);
        }
    }

    /** Looks first: opening would recreate a file that has gone, and would wait for ever on a pipe. */
    private static RandomAccessFile open(Path file, String mode) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException("it is not a regular file");
        }
        if (attributes.size() != EepromImage.BYTES) {
            throw new IOException("it has " + attributes.size() + " bytes, but an EEPROM image has 512");
        }
        return new RandomAccessFile(file.toFile(), mode);
    }

    private static ShieldException failure(String verb, Path file, IOException cause) {
        return new ShieldException(
                Texts.oneLine("Cannot " + verb + " the simulated EEPROM's file " + file + ": " + reason(cause) + "."),
                cause);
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
