package org.dmmshield.calibration;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.Backup;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.calibration.files.BoardFiles;
import org.dmmshield.calibration.files.Disk;
import org.dmmshield.calibration.files.SaveRecord;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the chip and the gateway's files in step. A save goes journal, chip, history; and whenever a board is read, a
 * journal that was left behind is settled first.
 */
final class BoardSynchronizer {
    private static final Logger LOG = LoggerFactory.getLogger(BoardSynchronizer.class);

    /**
     * A board as it was found.
     *
     * @param unfinished the calibration of a save that has damaged the user block and cannot be finished yet
     */
    record Board(EepromImage image, BoardFiles files, Optional<Map<Scale, Coefficients>> unfinished) {}

    private final BoardEeprom chip;
    private final Disk disk;
    private final Shield shield;
    private final Timeline timeline;
    private final Set<String> warned = new HashSet<>();
    private final Set<String> warnedOfFiles = new HashSet<>();

    BoardSynchronizer(BoardEeprom chip, Disk disk, Shield shield, Timeline timeline) {
        this.chip = chip;
        this.disk = disk;
        this.shield = shield;
        this.timeline = timeline;
    }

    /** Settles any journal and backs the board up. Trouble with the disk never stops a reading. */
    Board admit(EepromImage image) throws ShieldException {
        Board board = new Board(image, filesOf(image), Optional.empty());
        try {
            Optional<SaveRecord> journal = board.files().journal();
            if (journal.isPresent()) {
                board = finishIfTorn(board, journal.get());
            }
            if (board.unfinished().isEmpty()) {
                bringFilesUpToDate(board);
            }
        } catch (IOException e) {
            warnOnce(diskTrouble(board, e)
                    + " Until that is mended, the calibration has no backup and cannot be saved.");
        }
        return board;
    }

    /** Backs the board up, and leaves a journal for {@link #admit}, as settling it may write to the chip. */
    Backup backUp(EepromImage image) throws ShieldException {
        Board board = new Board(image, filesOf(image), Optional.empty());
        try {
            board.files().backUpOnce(image.bytes(), timeline.now());
            if (board.files().journal().isEmpty()) {
                bringFilesUpToDate(board);
            }
        } catch (IOException e) {
            throw new ShieldException("The EEPROM has no backup. " + diskTrouble(board, e), e);
        }
        return new Backup(board.files().folder(), image.calibration(Map.of()), image.problems());
    }

    /** Writes a user block, and returns the number of words that it took. */
    @SuppressWarnings("try") // The lock is only held.
    int save(Board board, byte[] target, String note, Progress progress) throws ShieldException {
        byte[] before = board.image().block(Block.USER);
        if (Arrays.equals(before, target)) {
            return 0;
        }
        OptionalInt written = OptionalInt.empty();
        try (Closeable lock = lock(board)) {
            bringFilesUpToDate(board);
            SaveRecord save = SaveRecord.of(board.files().nextNumber(), timeline.now(), note, before, target);
            board.files().openJournal(save);
            written = OptionalInt.of(chip.writeUserBlock(board.image(), target, progress));
            board.files().closeJournal(save);
        } catch (IOException e) {
            if (written.isEmpty()) {
                throw new ShieldException(
                        "Nothing was saved, because a save needs its journal. " + diskTrouble(board, e), e);
            }
            warnOnce("The calibration is saved, but is not in the history yet. " + diskTrouble(board, e));
        }
        return written.orElseThrow();
    }

    static String diskTrouble(Board board, IOException e) {
        // These two name only the file.
        String cause = e instanceof FileAlreadyExistsException
                ? e.getMessage() + " is not a directory"
                : e instanceof AccessDeniedException ? "no permission for " + e.getMessage() : e.getMessage();
        return "Cannot use " + Texts.oneLine(board.files().folder() + ": " + cause) + ". Check the state directory.";
    }

    /** An earlier release took a padded serial number for damage. What it kept of such a board stays where it is, in use. */
    private BoardFiles filesOf(EepromImage image) {
        if (image.hasPaddedSerial()) {
            BoardFiles earlier = files(image.digestName());
            if (earlier.exist()) {
                return earlier;
            }
        }
        return files(image.boardName());
    }

    private BoardFiles files(String name) {
        return new BoardFiles(disk, shield.stateDirectory(), name, warning -> {
            if (warnedOfFiles.add(warning)) {
                LOG.warn("{}", warning);
            }
        });
    }

    /** A valid block is never overwritten: it is the old one, the new one, or one that was made on another host. */
    @SuppressWarnings("try") // The lock is only held.
    private Board finishIfTorn(Board board, SaveRecord journal) throws ShieldException, IOException {
        byte[] found = board.image().block(Block.USER);
        try (Closeable lock = lockIfPossible(board)) {
            if (board.image().user().content().isPresent() || Arrays.equals(found, journal.before())) {
                return board;
            }
            try {
                chip.writeUserBlock(board.image(), journal.after(), Progress.NONE);
            } catch (ShieldException e) {
                warnOnce("An interrupted save cannot be finished yet, so readings use its journal. " + e.getMessage());
                return new Board(
                        board.image(),
                        board.files(),
                        BlockCodec.coefficients(journal.after()).content());
            }
        }
        LOG.warn("Shield {}: an interrupted save was finished from its journal.", shield.name());
        return new Board(board.image().withUserBlock(journal.after()), board.files(), Optional.empty());
    }

    private void bringFilesUpToDate(Board board) throws IOException {
        BoardFiles files = board.files();
        byte[] found = board.image().block(Block.USER);
        files.backUpOnce(board.image().bytes(), timeline.now());
        Optional<SaveRecord> journal = files.journal();
        if (journal.isPresent()) {
            close(files, journal.get(), found);
        }
        boolean known = files.newest()
                .filter(save -> Arrays.equals(save.after(), found))
                .isPresent();
        if (!known && board.image().user().content().isPresent()) {
            files.addToHistory(SaveRecord.of(files.nextNumber(), timeline.now(), "Found on the board", found, found));
        }
        warned.clear();
    }

    private void close(BoardFiles files, SaveRecord journal, byte[] found) throws IOException {
        if (Arrays.equals(found, journal.after())) {
            files.closeJournal(journal);
            return;
        }
        files.closeJournal(journal.withNote(("Interrupted, and not in use. " + journal.note()).strip()));
        String why = Arrays.equals(found, journal.before())
                ? "it had not changed the board"
                : "the board was calibrated elsewhere since";
        LOG.warn(
                "Shield {}: an interrupted save was dropped, because {}. It is number {} in the history.",
                shield.name(),
                why,
                journal.number());
    }

    private static Closeable lock(Board board) throws ShieldException, IOException {
        return board.files()
                .tryLock()
                .orElseThrow(() -> new ShieldException("Another save to this board is under way. Try again."));
    }

    /** On a read-only disk nobody can be saving, and the chip must be mended all the same. */
    private static Closeable lockIfPossible(Board board) throws ShieldException {
        try {
            return lock(board);
        } catch (IOException e) {
            return () -> {};
        }
    }

    private void warnOnce(String message) {
        if (!chip.isStopped() && warned.add(message)) {
            LOG.warn("Shield {}: {}", shield.name(), message);
        }
    }
}
