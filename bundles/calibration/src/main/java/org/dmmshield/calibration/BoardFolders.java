package org.dmmshield.calibration;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.ShieldException;
import org.dmmshield.calibration.files.BoardFiles;
import org.dmmshield.calibration.files.Disk;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds and locks the boards' folders in a state directory. */
final class BoardFolders {
    private static final Logger LOG = LoggerFactory.getLogger(BoardSynchronizer.class);

    private final Disk disk;
    private final Path stateDirectory;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    BoardFolders(Disk disk, Path stateDirectory) {
        this.disk = disk;
        this.stateDirectory = stateDirectory;
    }

    /** An earlier release took a padded serial number for damage. What it kept of such a board stays where it is, in use. */
    BoardFiles of(EepromImage image) {
        if (image.hasPaddedSerial()) {
            BoardFiles earlier = named(image.digestName());
            if (earlier.exist()) {
                return earlier;
            }
        }
        return named(image.boardName());
    }

    BoardFiles named(String name) {
        return new BoardFiles(disk, stateDirectory, name, warning -> {
            if (warned.add(warning)) {
                LOG.warn("{}", warning);
            }
        });
    }

    static Closeable lock(BoardFiles files) throws ShieldException, IOException {
        return files.tryLock()
                .orElseThrow(() -> new ShieldException("Another save to this board is under way. Try again."));
    }

    /** On a read-only disk nobody can be saving, and the chip must be mended, or the folder archived, all the same. */
    static Closeable lockIfPossible(BoardFiles files) throws ShieldException {
        try {
            return lock(files);
        } catch (IOException e) {
            return () -> {};
        }
    }

    static String trouble(BoardFiles files, IOException e) {
        // These two name only the file.
        String cause = e instanceof FileAlreadyExistsException
                ? e.getMessage() + " is not a directory"
                : e instanceof AccessDeniedException ? "no permission for " + e.getMessage() : e.getMessage();
        return "Cannot use " + Texts.oneLine(files.folder() + ": " + cause) + ". Check the state directory.";
    }
}
