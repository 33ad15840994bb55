package org.dmmshield.standalone.runtime;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A private temporary directory, removed with all that is in it: when it is closed, or after a kill by the same user's
 * next run. A locked file marks it as in use. Unlike a process id, a lock ends with its process, and means the same in
 * every container.
 */
final class TemporaryDirectory implements Closeable {
    /** The unpacked bundles and JNA's library, with a margin. */
    static final long NEEDED_BYTES = 8_000_000;

    private static final Logger LOG = LoggerFactory.getLogger(TemporaryDirectory.class);
    private static final String PREFIX = "dmmshield-run-";
    private static final String LOCK = "lock";
    private static final String OTHER_FOLDER = "name another folder with JDK_JAVA_OPTIONS=-Djava.io.tmpdir=FOLDER.";
    private static final int ATTEMPTS = 10;

    /** This process's own, by name. Merely to open and close one of their lock files would release the lock. */
    private static final Set<Path> IN_USE = new HashSet<>();

    private final Path directory;
    private final FileChannel lock;

    private TemporaryDirectory(Path directory, FileChannel lock) {
        this.directory = directory;
        this.lock = lock;
    }

    static TemporaryDirectory create() {
        return create(Path.of(System.getProperty("java.io.tmpdir")), NEEDED_BYTES);
    }

    static synchronized TemporaryDirectory create(Path parent, long neededBytes) {
        try {
            removeAbandoned(parent, currentUser(parent));
        } catch (IOException | DirectoryIteratorException e) {
            LOG.debug("Cannot look for abandoned directories.", e);
        }
        // Asked first, because Equinox reports a full disk as a bundle that it cannot read.
        File disk = parent.toFile();
        long free = "root".equals(System.getProperty("user.name")) ? disk.getFreeSpace() : disk.getUsableSpace();
        if (disk.getTotalSpace() > 0 && free < neededBytes) {
            throw new Failure(String.format(
                    Locale.ROOT,
                    "Not enough space in the temporary folder %s: %.1f MB are needed, and %.1f MB are free. "
                            + "Make room, or %s",
                    Texts.quote(parent.toString()),
                    neededBytes / 1e6,
                    Math.floor(free / 1e5) / 10,
                    OTHER_FOLDER));
        }
        try {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                Optional<TemporaryDirectory> made = claim(Files.createTempDirectory(parent, PREFIX));
                if (made.isPresent()) {
                    return made.get();
                }
            }
            throw new IOException("another process keeps removing it");
        } catch (IOException e) {
            throw new Failure("Cannot make a temporary directory (" + e.getMessage()
                    + "). Check that its folder exists and can be written, or " + OTHER_FOLDER);
        }
    }

    Path directory() {
        return directory;
    }

    @Override
    public void close() throws IOException {
        synchronized (TemporaryDirectory.class) {
            try (lock) {
                remove(directory);
            } finally {
                IN_USE.remove(directory.getFileName());
            }
        }
    }

    /** Returns nothing if a run that started at the same moment took the new directory for an abandoned one. */
    private static Optional<TemporaryDirectory> claim(Path directory) throws IOException {
        Path file = directory.resolve(LOCK);
        FileChannel channel;
        try {
            channel = FileChannel.open(file, CREATE_NEW, WRITE);
        } catch (NoSuchFileException removed) {
            return Optional.empty();
        }
        boolean claimed = false;
        try {
            claimed = channel.tryLock() != null && Files.exists(file);
        } finally {
            if (!claimed) {
                channel.close();
            }
        }
        if (!claimed) {
            return Optional.empty();
        }
        IN_USE.add(directory.getFileName());
        return Optional.of(new TemporaryDirectory(directory, channel));
    }

    static synchronized void removeAbandoned(Path parent, UserPrincipal user) throws IOException {
        try (DirectoryStream<Path> directories = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path directory : directories) {
                try {
                    if (!IN_USE.contains(directory.getFileName())
                            && Files.isDirectory(directory, NOFOLLOW_LINKS)
                            && user.equals(Files.getOwner(directory, NOFOLLOW_LINKS))) {
                        removeUnlessLocked(directory);
                    }
                } catch (IOException e) {
                    LOG.debug("{} stays.", directory, e);
                }
            }
        }
    }

    private static void removeUnlessLocked(Path directory) throws IOException {
        try (FileChannel channel = FileChannel.open(directory.resolve(LOCK), WRITE, NOFOLLOW_LINKS)) {
            if (channel.tryLock() != null) {
                remove(directory);
            }
        } catch (NoSuchFileException noLock) {
            // Fails unless it is empty. A full one may have lost its lock file to the system's own tidying.
            Files.delete(directory);
        }
    }

    /** The lock file goes last, so that the next run can finish a removal that was cut short. */
    private static void remove(Path directory) throws IOException {
        Path lockFile = directory.resolve(LOCK);
        // A system that tidies its temporary files may have got there first.
        if (Files.notExists(directory)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(directory)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                if (!path.equals(lockFile) && !path.equals(directory)) {
                    Files.deleteIfExists(path);
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
        Files.deleteIfExists(lockFile);
        Files.deleteIfExists(directory);
    }

    /** In a container, a user often has a number and no name. */
    private static UserPrincipal currentUser(Path parent) throws IOException {
        Path process = Path.of("/proc/self");
        return Files.exists(process)
                ? Files.getOwner(process)
                : parent.getFileSystem()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(System.getProperty("user.name"));
    }
}
