package org.dmmshield.calibration;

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
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.calibration.exchange.Exporter;
import org.dmmshield.calibration.exchange.ImportedFile;
import org.dmmshield.calibration.files.Disk;
import org.dmmshield.calibration.files.LocalDisk;
import org.dmmshield.support.Texts;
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
    private final ReentrantLock lock = new ReentrantLock(true);

    public EepromStore(Bus bus) {
        this(bus, new LocalDisk());
    }

    EepromStore(Bus bus, Disk disk) {
        this.bus = bus;
        chip = new BoardEeprom(bus);
        keeper = new BoardSynchronizer(chip, disk, bus.shield(), bus.timeline());
        workspace = new Workspace(chip, keeper, bus.shield().name());
    }

    @Override
    public Bus bus() {
        return bus;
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
        changeUnsaved(unsaved -> unsaved.putAll(coefficients));
    }

    @Override
    public void discard() throws ShieldException {
        changeUnsaved(Map::clear);
    }

    @Override
    public List<GainChange> gainChanges(Map<Scale, Coefficients> coefficients) throws ShieldException {
        // Reads the board, if that is still to do.
        current();
        return workspace.baseline().changes(coefficients);
    }

    @Override
    public SaveResult save(String note, Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            return write(board, Map.copyOf(workspace.unsaved(board)), note, progress, List.of());
        });
    }

    @Override
    public SaveResult restoreFactory(Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            Map<Scale, Coefficients> factory = new Archive(board).factory();
            return write(
                    board, factory, "Restored from the factory calibration", progress, SaveWarnings.ofGapsIn(factory));
        });
    }

    @Override
    public List<SavedCalibration> history() throws ShieldException {
        return inTurn(() -> new Archive(workspace.check()).history());
    }

    @Override
    public SaveResult revert(int number, Progress progress) throws ShieldException, CalibrationException {
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            Map<Scale, Coefficients> saved = new Archive(board).saved(number);
            return write(board, saved, "Back to number " + number, progress, SaveWarnings.ofGapsIn(saved));
        });
    }

    @Override
    public List<String> verify() throws ShieldException {
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            List<String> problems = new ArrayList<>(board.image().problems());
            problems.addAll(new Archive(board).changesSinceBackup());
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
        ImportedFile imported = ImportedFile.parse(file);
        return inTurn(() -> {
            BoardSynchronizer.Board board = workspace.load();
            ImportedFile.Fitted fitted = imported.fitTo(current(), force);
            return write(board, fitted.coefficients(), note.isBlank() ? "Imported" : note, progress, fitted.warnings());
        });
    }

    @Override
    public Map<Scale, Coefficients> previewImport(byte[] file, boolean force)
            throws ShieldException, CalibrationException {
        return ImportedFile.parse(file).fitTo(refresh(), force).coefficients();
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

    private void changeUnsaved(Consumer<Map<Scale, Coefficients>> change) throws ShieldException {
        inTurn(() -> {
            BoardSynchronizer.Board board = workspace.check();
            change.accept(workspace.unsaved(board));
            workspace.publish(board);
            return board;
        });
    }

    private SaveResult write(
            BoardSynchronizer.Board board,
            Map<Scale, Coefficients> changes,
            String note,
            Progress progress,
            List<String> warnings)
            throws ShieldException, CalibrationException {
        if (note.length() > LONGEST_NOTE || !Texts.oneLine(note).equals(note)) {
            throw new CalibrationException("A note is one line of up to " + LONGEST_NOTE + " characters.");
        }
        if (board.unfinished().isPresent()) {
            throw new ShieldException(
                    "An earlier save is still unfinished, because the EEPROM cannot be written. Check the shield's power.");
        }
        if (changes.isEmpty()) {
            return new SaveResult(0, 0, warnings);
        }
        List<String> all = new ArrayList<>(warnings);
        gainChanges(changes).forEach(change -> all.add(change.sentence()));
        byte[] target = board.image().userBlockWith(changes);
        // Whatever ends the save early, the next look at the board must find its journal.
        workspace.distrust();
        int words = keeper.save(board, target, note.strip(), progress);
        workspace.unsaved(board).keySet().removeAll(changes.keySet());
        workspace.accept(
                new BoardSynchronizer.Board(board.image().withUserBlock(target), board.files(), Optional.empty()));
        all.addAll(SaveWarnings.ofDamageIn(board.image(), changes));
        return new SaveResult(changes.size(), words, all);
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
