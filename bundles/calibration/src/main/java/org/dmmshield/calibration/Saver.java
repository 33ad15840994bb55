package org.dmmshield.calibration;

import static org.dmmshield.api.calibration.CalibrationStore.LONGEST_NOTE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SaveReport.Kind;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.calibration.BoardSynchronizer.Board;
import org.dmmshield.calibration.exchange.ImportedFile;
import org.dmmshield.calibration.files.SaveRecord;
import org.dmmshield.support.Texts;

/** The four kinds of save, for one caller. Each leaves a line in the audit log, however it ends. */
final class Saver {
    private record Change(Map<Scale, Coefficients> coefficients, String note, List<String> warnings) {}

    private interface Source {
        Change on(Board board) throws ShieldException, CalibrationException;
    }

    private final Workspace workspace;
    private final BoardSynchronizer keeper;
    private final AuditLog audit;

    Saver(Workspace workspace, BoardSynchronizer keeper, AuditLog audit) {
        this.workspace = workspace;
        this.keeper = keeper;
        this.audit = audit;
    }

    SaveResult save(String note, Progress progress) throws ShieldException, CalibrationException {
        return audited(Kind.SAVE, progress, board -> {
            Map<Scale, Coefficients> changes = new EnumMap<>(Scale.class);
            // A run that confirms what the board holds is a calibration too.
            workspace.runs(board).unsaved().values().forEach(run -> changes.put(run.scale(), run.after()));
            changes.putAll(workspace.unsaved(board));
            return new Change(changes, note, List.of());
        });
    }

    SaveResult restoreFactory(Progress progress) throws ShieldException, CalibrationException {
        return audited(Kind.RESTORE_FACTORY, progress, board -> {
            Map<Scale, Coefficients> factory = new KeptCalibrations(board).factory();
            return new Change(factory, "Restored from the factory calibration", SaveWarnings.ofGapsIn(factory));
        });
    }

    SaveResult revert(int number, Progress progress) throws ShieldException, CalibrationException {
        return audited(Kind.REVERT, progress, board -> {
            Map<Scale, Coefficients> saved = new KeptCalibrations(board).saved(number);
            return new Change(saved, SaveRecord.BACK_TO + number, SaveWarnings.ofGapsIn(saved));
        });
    }

    SaveResult importFile(byte[] file, boolean force, String note, Progress progress)
            throws ShieldException, CalibrationException {
        ImportedFile imported;
        try {
            imported = ImportedFile.parse(file);
        } catch (CalibrationException e) {
            audit.failure(AuditLog.action(Kind.IMPORT), Set.of(), String.valueOf(e.getMessage()));
            throw e;
        }
        return audited(Kind.IMPORT, progress, board -> {
            ImportedFile.Fitted fitted = imported.fitTo(workspace.inUse().orElseThrow(), force);
            return new Change(fitted.coefficients(), note.isBlank() ? "Imported" : note, fitted.warnings());
        });
    }

    private SaveResult audited(Kind kind, Progress progress, Source source)
            throws ShieldException, CalibrationException {
        Set<Scale> scales = kind == Kind.SAVE ? workspace.unsavedScales() : Set.of();
        try {
            Board board = workspace.load();
            Change change = source.on(board);
            scales = change.coefficients().keySet();
            SaveResult result = write(kind, board, change, progress);
            audit.success(
                    AuditLog.action(kind),
                    scales,
                    result.words() + " words written to board " + board.image().boardName() + ", with the note "
                            + Texts.quote(change.note()) + ".");
            return result;
        } catch (ShieldException | CalibrationException | RuntimeException e) {
            audit.failure(AuditLog.action(kind), scales, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private SaveResult write(Kind kind, Board board, Change change, Progress progress)
            throws ShieldException, CalibrationException {
        String note = change.note();
        Map<Scale, Coefficients> changes = change.coefficients();
        if (note.length() > LONGEST_NOTE || !Texts.oneLine(note).equals(note)) {
            throw new CalibrationException("A note is one line of up to " + LONGEST_NOTE + " characters.");
        }
        if (board.unfinished().isPresent()) {
            throw new ShieldException(
                    "An earlier save is still unfinished, because the EEPROM cannot be written. Check the shield's power.");
        }
        if (changes.isEmpty()) {
            return new SaveResult(0, 0, change.warnings());
        }
        List<String> warnings = new ArrayList<>(change.warnings());
        workspace.baseline().changes(changes).forEach(gain -> warnings.add(gain.sentence()));
        List<CalibrationReport> runs =
                kind == Kind.SAVE ? List.copyOf(workspace.runs(board).unsaved().values()) : List.of();
        SaveReport report = new SaveReport(
                kind,
                audit.caller(),
                audit.shield(),
                changes.keySet().stream().sorted().toList(),
                runs);
        byte[] target = board.image().userBlockWith(changes);
        // Whatever ends the save early, the next look at the board must find its journal.
        workspace.distrust();
        int words = keeper.save(board, target, note.strip(), report, progress, warnings::add);
        workspace.unsaved(board).keySet().removeAll(changes.keySet());
        workspace.runs(board).unsaved().keySet().removeAll(changes.keySet());
        workspace.accept(new Board(board.image().withUserBlock(target), board.files(), Optional.empty()));
        warnings.addAll(SaveWarnings.ofDamageIn(board.image(), changes));
        return new SaveResult(changes.size(), words, warnings);
    }
}
