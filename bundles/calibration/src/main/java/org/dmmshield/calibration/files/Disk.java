package org.dmmshield.calibration.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The few file operations that the store needs, apart so that tests can cut the power between any two. */
public interface Disk {
    /** Far more than any of our files; a larger one is damaged, and must not fill the heap. */
    int LONGEST_FILE = 65_536;

    /** Returns nothing if there is no such file. */
    Optional<byte[]> read(Path file) throws IOException;

    /** Returns the names in a directory; none if there is no such directory. */
    List<String> list(Path directory) throws IOException;

    /** Creates a directory and its parents, durably. */
    void createDirectories(Path directory) throws IOException;

    /** Writes a file and syncs its content. Its name is durable only after {@link #syncDirectory}. */
    void write(Path file, byte[] content) throws IOException;

    /** Renames atomically, replacing the target. */
    void rename(Path from, Path to) throws IOException;

    void delete(Path file) throws IOException;

    void syncDirectory(Path directory) throws IOException;

    /** Locks a file against other processes and other versions of this bundle. Returns nothing if one of them has it. */
    Optional<Closeable> tryLock(Path file) throws IOException;
}
