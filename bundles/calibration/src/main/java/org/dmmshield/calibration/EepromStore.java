package org.dmmshield.calibration;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.Backup;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.KnownBoard;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.api.calibration.Unarchived;
import org.dmmshield.calibration.exchange.Exporter;
import org.dmmshield.calibration.exchange.ImportedFile;
import org.dmmshield.calibration.files.BoardFiles;
import org.dmmshield.calibration.files.Disk;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.support.Worker;

/** One shield's calibration store. Its operations take turns, but reading the calibration in use never waits. */
public final class EepromStore implements CalibrationStore, AutoCloseable {

    private interface Operation<T, E extends Exception> {
        T run() throws ShieldException, E;
    }

    private final Bus bus;
    private final BoardEeprom chip;
    private final BoardSynchronizer keeper;
    private final Workspace workspace;
    private final BoardFolders folders;
    private final ReentrantLock lock;
    private final AuditLog audit;

    public EepromStore(Bus bus) {
        this(bus, new LocalDisk());
    }

    EepromStore(Bus bus, Disk disk) {
        this.bus = bus;
        chip = new BoardEeprom(bus);
        folders = new BoardFolders(disk, bus.shield().stateDirectory());
        keeper = new BoardSynchronizer(chip, folders, bus.shield(), bus.timeline());
        workspace = new Workspace(chip, keeper, bus.shield().name());
        lock = new ReentrantLock(true);
        audit = new AuditLog(bus.shield().name(), Caller.UNNAMED);
    }

    private EepromStore(EepromStore shared, Caller caller) {
        bus = shared.bus;
        chip = shared.chip;
        folders = shared.folders;
        keeper = shared.keeper;
        workspace = shared.workspace;
        lock = shared.lock;
        audit = new AuditLog(bus.shield().name(), caller);
    }

    @Override
    public CalibrationStore by(Caller caller) {
        return new EepromStore(this, caller);
    }

    @Override
    public void logRefusal(String action, String reason) {
        audit.failure(action, workspace.unsavedScales(), reason);
    }

    @Override
    public Bus bus() {
        return bus;
    }

    @Override
    public Optional<KnownBoard> knownBoard() {
        return keeper.known();
    }

    @Override
    public Calibration current() throws ShieldException {
        Optional<Calibration> known = workspace.inUse();
        return known.isPresent() ? known.get() : refresh();
    }

    @Override
    public Calibration refresh() throws ShieldException {
        return inTurn(() -> {
            workspace.check();
            return current();
        });
    }

    @Override
    public Backup backUp() throws ShieldException {
        return inTurn(() -> keeper.backUp(EepromImage.read(chip.bus())));
    }

    @Override
    public void apply(Map<Scale, Coefficients> coefficients) throws ShieldException {
        changeUnsaved(board -> {
            workspace.unsaved(board).putAll(coefficients);
            workspace.runs(board).unsaved().keySet().removeAll(coefficients.keySet());
        });
    }

    @Override
    public void applyRun(CalibrationReport run) throws ShieldException {
        changeUnsaved(board -> {
            workspace.unsaved(board).put(run.scale(), run.after());
            workspace.runs(board).add(run);
        });
    }

    @Override
    public List<CalibrationReport> runs() {
        return workspace.shownRuns();
    }

    @Override
    public Map<Scale, Instant> calibrationDates() {
        return workspace.dates();
    }

    @Override
    public void discard() throws ShieldException {
        changeUnsaved(board -> {
            workspace.unsaved(board).clear();
            workspace.runs(board).unsaved().clear();
        });
    }

    @Override
    public List<GainChange> gainChanges(Map<Scale, Coefficients> coefficients) throws ShieldException {
        // Reads the board, if that is still to do.
        current();
        return workspace.baseline().changes(coefficients);
    }

    @Override
    public SaveResult save(String note, Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> saver().save(note, progress));
    }

    @Override
    public SaveResult restoreFactory(Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> saver().restoreFactory(progress));
    }

    @Override
    public List<SavedCalibration> history() throws ShieldException {
        return inTurn(() -> new KeptCalibrations(workspace.check()).history());
    }

    @Override
    public SaveResult revert(int number, Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> saver().revert(number, progress));
    }

    @Override
    public List<String> verify() throws ShieldException {
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            List<String> problems = new ArrayList<>(board.image().problems());
            problems.addAll(new KeptCalibrations(board).changesSinceBackup());
            if (!current().unsaved().isEmpty()) {
                problems.add("Coefficients in use are not on the board: "
                        + current().unsaved().keySet().stream()
                                .sorted()
                                .map(Scale::name)
                                .collect(Collectors.joining(", "))
                        + ".");
            }
            return problems;
        });
    }

    @Override
    public String export() throws ShieldException, CalibrationException {
        return Exporter.csv(refresh());
    }

    @Override
    public SaveResult importFile(byte[] file, boolean force, String note, Progress progress)
            throws ShieldException, CalibrationException {
        return inTurn(() -> saver().importFile(file, force, note, progress));
    }

    @Override
    public Map<Scale, Coefficients> previewImport(byte[] file, boolean force)
            throws ShieldException, CalibrationException {
        return ImportedFile.parse(file).fitTo(refresh(), force).coefficients();
    }

    @Override
    public byte[] archive() throws ShieldException {
        return inTurn(() -> Archiver.pack(filesToArchive()));
    }

    @Override
    public Unarchived unarchive(byte[] archive) throws ShieldException, CalibrationException {
        return inTurn(() -> {
            Unarchived result = new Archiver(folders, audit).open(archive);
            workspace.rereadFiles();
            return result;
        });
    }

    @Override
    public List<Integer> readOwnerWords(int first, int count) throws ShieldException, CalibrationException {
        return inTurn(() -> {
            workspace.check();
            List<Integer> words = chip.readOwnerWords(first, count);
            // These words have no checksum, and a board that was unplugged meanwhile gives zeros.
            workspace.check();
            return words;
        });
    }

    @Override
    public void writeOwnerWords(int first, List<Integer> words) throws ShieldException, CalibrationException {
        inTurn(() -> {
            // A board is backed up before anything is written to it.
            workspace.check();
            chip.writeOwnerWords(first, words);
            return words;
        });
    }

    /** Stops at the next word. A save that this cuts short is finished by the next store, from its journal. */
    @Override
    public void close() {
        chip.stop();
        workspace.logUnsaved();
        try {
            if (lock.tryLock(Worker.STOP_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                lock.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void changeUnsaved(Consumer<BoardSynchronizer.Board> change) throws ShieldException {
        inTurn(() -> {
            BoardSynchronizer.Board board = workspace.check();
            change.accept(board);
            workspace.publish(board);
            return board;
        });
    }

    /** A board that has died, or a disk that has turned read-only, is when an archive is needed most. */
    private BoardFiles filesToArchive() throws ShieldException {
        try {
            return keeper.backUpIfPossible(EepromImage.read(chip.bus()));
        } catch (ShieldException noBoard) {
            return workspace.lastFiles(noBoard);
        }
    }

    private Saver saver() {
        return new Saver(workspace, keeper, audit);
    }

    private <T, E extends Exception> T inTurn(Operation<T, E> operation) throws ShieldException, E {
        lock.lock();
        try {
            return operation.run();
        } finally {
            lock.unlock();
        }
    }
}
