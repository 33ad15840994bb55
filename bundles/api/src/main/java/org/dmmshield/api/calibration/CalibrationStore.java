package org.dmmshield.api.calibration;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The calibration in one shield's EEPROM, and its copies on the gateway. There is one such service per shield, named in
 * {@link Meter#SHIELD}.
 *
 * <p>Whatever needs the board throws a {@link ShieldException} if its EEPROM does not answer.
 *
 * <p>Every save is journalled first. After any interruption the meter uses the whole old calibration or the whole new
 * one, and a save that returned is never lost. A note is one line of up to {@value #LONGEST_NOTE} characters.
 */
@ProviderType
public interface CalibrationStore {
    /** How many EEPROM words are free for the board's owner. */
    int OWNER_WORDS = 31;

    /** The most characters in a note. */
    int LONGEST_NOTE = 200;

    /** The most bytes in a file to import. */
    int LARGEST_IMPORT = 1_000_000;

    /** The most bytes in an archive. */
    int LARGEST_ARCHIVE = 4_000_000;

    /** The most bytes in all of an archive's files. */
    int LARGEST_UNPACKED = 16_000_000;

    /**
     * Returns this store as a caller uses it. Its saves keep the caller in their {@link SaveReport}, and the audit log
     * names the caller for them, for their refusals and for opened archives. The service itself acts for {@link
     * Caller#UNNAMED}.
     */
    CalibrationStore by(Caller caller);

    /**
     * Writes to the audit log that a front end turned a change down, before it reached the store.
     *
     * @param action such as {@code import}
     */
    void logRefusal(String action, String reason);

    /** Returns the bus that this store reads. A meter uses it too, so it never pairs two boards by mistake. */
    Bus bus();

    /** Returns the board that was read last, if any was. It touches neither a pin nor the disk, and never waits. */
    Optional<KnownBoard> knownBoard();

    /** Returns the calibration in use. It touches the bus only if the board has not been read yet. */
    Calibration current() throws ShieldException;

    /** Looks at the board again, which may have been swapped, and returns the calibration now in use. */
    Calibration refresh() throws ShieldException;

    /**
     * Reads the whole chip, and makes sure that the gateway has a backup of it. It never writes to the chip, not even to
     * finish an interrupted save.
     *
     * @throws ShieldException if the chip cannot be read, or the backup cannot be written
     */
    Backup backUp() throws ShieldException;

    /** Puts coefficients to use at once, as unsaved. They last until they are saved or discarded, or the store stops. */
    void apply(Map<Scale, Coefficients> coefficients) throws ShieldException;

    /** Applies the result of a run. The save that takes it to the board keeps the run in its report. */
    void applyRun(CalibrationReport run) throws ShieldException;

    /**
     * Returns, the oldest first, the runs that gave the coefficients in use, and each scale's last run since the store
     * started, even if it was discarded. It touches no pin.
     */
    List<CalibrationReport> runs();

    /**
     * Returns when each scale was calibrated: the time of the last known run that gave the very coefficients in use. A
     * scale with no such run is left out, and so is every scale until the board has been read. It touches neither a pin
     * nor the disk, and never waits.
     */
    Map<Scale, Instant> calibrationDates();

    /** Forgets all unsaved coefficients. A save that has begun to write is finished all the same. */
    void discard() throws ShieldException;

    /**
     * Returns, in the order of the scales, the gains that differ from the factory's by over ten times the scale's
     * accuracy: by 1 % on most, and by 10 % where the accuracy is 1 % or none is stated. Where the board has lost a factory
     * gain, its backup serves, or else the saved gain, or else the nominal one with at least 5 % allowed. A gain
     * that is saved on the board already does not count. Like
     * {@link #current}, it touches the bus only if the board has not been read yet, and does not wait for a save.
     */
    List<GainChange> gainChanges(Map<Scale, Coefficients> coefficients) throws ShieldException;

    /** Saves the unsaved coefficients. Like every save, it warns of their {@link #gainChanges}. */
    SaveResult save(String note, Progress progress) throws ShieldException, CalibrationException;

    /** Saves the factory calibration as the user's. If its block is damaged, the gateway's backup of it serves. */
    SaveResult restoreFactory(Progress progress) throws ShieldException, CalibrationException;

    /** Returns every calibration of this board that the gateway has saved or seen, by number: the oldest first, but for those that an archive added. */
    List<SavedCalibration> history() throws ShieldException;

    /** Saves a calibration of the history again. */
    SaveResult revert(int number, Progress progress) throws ShieldException, CalibrationException;

    /** Reads the whole chip, and returns a sentence for everything that is damaged, changed or unsaved. */
    List<String> verify() throws ShieldException;

    /**
     * Returns the calibration in use as CSV, which names the board and imports bit for bit.
     *
     * @throws CalibrationException if the board has no calibration
     */
    String export() throws ShieldException, CalibrationException;

    /**
     * Saves the scales in a file, all or none: one from {@link #export}, or from Digilent's library.
     *
     * @param force whether to take a file that names another board, or a row that seems to have lost a minus sign
     * @throws CalibrationException with the line and the cause
     */
    SaveResult importFile(byte[] file, boolean force, String note, Progress progress)
            throws ShieldException, CalibrationException;

    /** Returns what {@link #importFile} would save, and changes nothing. It refuses the same files. */
    Map<Scale, Coefficients> previewImport(byte[] file, boolean force) throws ShieldException, CalibrationException;

    /**
     * Returns all that the gateway keeps about the board, as a zip file. If no board answers, it is the one that was
     * read last. It never writes to the chip.
     */
    byte[] archive() throws ShieldException;

    /**
     * Merges an archive of any board with what the gateway keeps about that board. It touches no pin, and leaves nothing
     * that would write to the chip later. Opening an archive again changes nothing.
     *
     * @throws CalibrationException if it is damaged or too large, or has paths outside its folder; nothing was changed
     * @throws ShieldException if the state directory cannot be written; opening the archive again completes the merge
     */
    Unarchived unarchive(byte[] archive) throws ShieldException, CalibrationException;

    /** Reads some of the owner's words, each 0 to 65535. */
    List<Integer> readOwnerWords(int first, int count) throws ShieldException, CalibrationException;

    /** Writes some of the owner's words, and reads them back. They have no journal: a power cut can spoil one. */
    void writeOwnerWords(int first, List<Integer> words) throws ShieldException, CalibrationException;
}
