package org.dmmshield.calibration;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Unarchived;
import org.dmmshield.calibration.files.Archive;
import org.dmmshield.calibration.files.BoardFiles;
import org.dmmshield.calibration.files.Merge;

/** Makes and opens archives, for one caller. It has no way to the chip. */
record Archiver(BoardFolders folders, AuditLog audit) {
    private static final String ACTION = "unarchive";

    @SuppressWarnings("try") // The lock is only held.
    static byte[] pack(BoardFiles files) throws ShieldException {
        try (Closeable lock = BoardFolders.lockIfPossible(files)) {
            Archive archive = Archive.of(files);
            if (archive.files().isEmpty()) {
                throw new IOException("it holds nothing that can be read");
            }
            return archive.pack();
        } catch (IOException e) {
            throw new ShieldException("No archive was made. " + BoardFolders.trouble(files, e), e);
        }
    }

    Unarchived open(byte[] packed) throws ShieldException, CalibrationException {
        try {
            Unarchived result = merge(Archive.unpack(packed));
            audit.success(
                    ACTION,
                    Set.of(),
                    result.calibrations() + " calibrations and " + result.files() + " files added for board "
                            + result.board() + ".");
            return result;
        } catch (ShieldException | CalibrationException e) {
            audit.failure(ACTION, Set.of(), String.valueOf(e.getMessage()));
            throw e;
        }
    }

    @SuppressWarnings("try") // The lock is only held.
    private Unarchived merge(Archive archive) throws ShieldException, CalibrationException {
        BoardFiles files = folderFor(archive);
        try (Closeable lock = BoardFolders.lock(files)) {
            return Merge.run(
                    archive,
                    files,
                    image -> new EepromImage(image)
                            .factory()
                            .content()
                            .map(Map::size)
                            .orElse(0));
        } catch (IOException e) {
            throw new ShieldException(
                    "The archive was not opened in full. " + BoardFolders.trouble(files, e) + " Then open it again.",
                    e);
        }
    }

    /** A board with a padded serial number may have another folder here than it had there. */
    private BoardFiles folderFor(Archive archive) throws CalibrationException {
        Optional<EepromImage> backup = archive.backup().map(EepromImage::new);
        if (backup.isEmpty()) {
            return folders.named(archive.board());
        }
        EepromImage image = backup.get();
        if (!archive.board().equals(image.boardName()) && !archive.board().equals(image.digestName())) {
            throw new CalibrationException("The archive is damaged: it is named for board " + archive.board()
                    + ", but its backup is of board " + image.boardName() + ".");
        }
        return folders.of(image);
    }
}
