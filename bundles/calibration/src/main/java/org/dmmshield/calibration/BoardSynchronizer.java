package org.dmmshield.calibration;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.Backup;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.KnownBoard;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.calibration.files.BoardFiles;
import org.dmmshield.calibration.files.KnownFolder;
import org.dmmshield.calibration.files.SaveRecord;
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
    private final BoardFolders folders;
    private final Shield shield;
    private final Timeline timeline;
    private final Set<String> warned = new HashSet<>();
    private volatile Optional<KnownBoard> lastMet = Optional.empty();

    BoardSynchronizer(BoardEeprom chip, BoardFolders folders, Shield shield, Timeline timeline) {
        this.chip = chip;
        this.folders = folders;
        this.shield = shield;
        this.timeline = timeline;
    }

    /** Returns the board that was admitted or backed up last. Any thread may ask. */
    Optional<KnownBoard> known() {
        return lastMet;
    }

    /** Settles any journal and backs the board up. Trouble with the disk never stops a reading. */
    Board admit(EepromImage image) throws ShieldException {
        Board board = meet(image);
        try {
            Optional<SaveRecord> journal = board.files().journal();
            if (journal.isPresent()) {
                board = finishIfTorn(board, journal.get());
            }
            if (board.unfinished().isEmpty()) {
                bringFilesUpToDate(board);
            }
        } catch (IOException e) {
            warnOnce(BoardFolders.trouble(board.files(), e)
                    + " Until that is mended, the calibration has no backup and cannot be saved.");
        }
        return board;
    }

    /** Backs the board up, and leaves a journal for {@link #admit}, as settling it may write to the chip. */
    Backup backUp(EepromImage image) throws ShieldException {
        Board board = meet(image);
        try {
            board.files().backUpOnce(image.bytes(), timeline.now());
            if (board.files().journal().isEmpty()) {
                bringFilesUpToDate(board);
            }
        } catch (IOException e) {
            throw new ShieldException("The EEPROM has no backup. " + BoardFolders.trouble(board.files(), e), e);
        }
        return new Backup(board.files().folder(), image.calibration(Map.of()), image.problems());
    }

    /** As {@link #backUp}, but a disk that takes nothing is no error. */
    BoardFiles backUpIfPossible(EepromImage image) {
        try {
            backUp(image);
        } catch (ShieldException e) {
            warnOnce(String.valueOf(e.getMessage()));
        }
        return folders.of(image);
    }

    /** Writes a user block, and returns the number of words that it took. */
    @SuppressWarnings("try") // The lock is only held.
    int save(Board board, byte[] target, String note, SaveReport report, Progress progress, Consumer<String> warnings)
            throws ShieldException {
        byte[] before = board.image().block(Block.USER);
        boolean same = Arrays.equals(before, target);
        if (same && report.runs().isEmpty()) {
            return 0;
        }
        OptionalInt written = OptionalInt.empty();
        try (Closeable lock = BoardFolders.lock(board.files())) {
            bringFilesUpToDate(board);
            SaveRecord save = SaveRecord.of(board.files().nextNumber(), timeline.now(), note, before, target);
            board.files().openJournal(save);
            keepReport(board, save, report, warnings);
            written = OptionalInt.of(same ? 0 : chip.writeUserBlock(board.image(), target, progress));
            board.files().closeJournal(save);
        } catch (IOException e) {
            if (written.isEmpty()) {
                throw new ShieldException(
                        "Nothing was saved, because a save needs its journal. "
                                + BoardFolders.trouble(board.files(), e),
                        e);
            }
            warnOnce("The calibration is saved, but is not in the history yet. "
                    + BoardFolders.trouble(board.files(), e));
        }
        return written.orElseThrow();
    }

    /** It follows the journal, so that it cannot take the disk's last room from it, and precedes the first word. */
    private void keepReport(Board board, SaveRecord save, SaveReport report, Consumer<String> warnings) {
        try {
            board.files().reports().add(save, report);
        } catch (IOException e) {
            warnings.accept("This save has no report, so the history lacks who made it, its runs and their dates. "
                    + BoardFolders.trouble(board.files(), e));
        }
    }

    private Board meet(EepromImage image) {
        BoardFiles files = folders.of(image);
        lastMet = Optional.of(new KnownFolder(files, image.serial().content()));
        return new Board(image, files, Optional.empty());
    }

    /** A valid block is never overwritten: it is the old one, the new one, or one that was made on another host. */
    @SuppressWarnings("try") // The lock is only held.
    private Board finishIfTorn(Board board, SaveRecord journal) throws ShieldException, IOException {
        byte[] found = board.image().block(Block.USER);
        try (Closeable lock = BoardFolders.lockIfPossible(board.files())) {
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
            auditSettled(
                    files, journal.get(), Arrays.equals(found, journal.get().after()));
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

    /** Says in the audit log how a save ended that could not say so itself. */
    private void auditSettled(BoardFiles files, SaveRecord journal, boolean inUse) {
        Optional<SaveReport> report = files.reports().of(journal);
        AuditLog audit =
                new AuditLog(shield.name(), report.map(SaveReport::caller).orElse(Caller.via("Internal")));
        String action = AuditLog.action(report.map(SaveReport::kind).orElse(SaveReport.Kind.SAVE));
        List<Scale> scales = report.map(SaveReport::scales).orElse(List.of());
        String entry = " It is number " + journal.number() + " in the history.";
        if (inUse) {
            audit.success(action, scales, "It was interrupted, and was finished from its journal." + entry);
        } else {
            audit.failure(action, scales, "It was interrupted, and is not in use." + entry);
        }
    }

    private void warnOnce(String message) {
        if (!chip.isStopped() && warned.add(message)) {
            LOG.warn("Shield {}: {}", shield.name(), message);
        }
    }
}
