package org.dmmshield.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.SavedCalibration;

/** Answers from a board's files on the gateway. */
final class KeptCalibrations {
    private final BoardSynchronizer.Board board;

    KeptCalibrations(BoardSynchronizer.Board board) {
        this.board = board;
    }

    List<SavedCalibration> history() throws ShieldException {
        try {
            return board.files().history().stream()
                    .flatMap(save -> BlockCodec.coefficients(save.after()).content().stream()
                            .map(table -> new SavedCalibration(
                                    save.number(),
                                    save.time(),
                                    save.note(),
                                    table,
                                    board.files().reports().of(save))))
                    .toList();
        } catch (IOException e) {
            throw new ShieldException(BoardFolders.trouble(board.files(), e), e);
        }
    }

    /** The table lacks any scale that was damaged. */
    Map<Scale, Coefficients> saved(int number) throws ShieldException, CalibrationException {
        try {
            return board.files()
                    .saved(number)
                    .flatMap(save -> BlockCodec.coefficients(save.after()).content())
                    .orElseThrow(() -> new CalibrationException("This board's history has no number " + number + "."));
        } catch (IOException e) {
            throw new ShieldException(BoardFolders.trouble(board.files(), e), e);
        }
    }

    /** The table lacks any scale that is damaged on the board and in its backup. */
    Map<Scale, Coefficients> factory() throws ShieldException, CalibrationException {
        Decoded<Map<Scale, Coefficients>> onBoard = board.image().factory();
        if (onBoard.content().isEmpty()) {
            return backedUpFactory()
                    .orElseThrow(() -> new CalibrationException("The factory calibration is damaged: "
                            + onBoard.damage() + ". This gateway has no good backup of it."));
        }
        Map<Scale, Coefficients> table = new HashMap<>(onBoard.content().get());
        if (!BlockCodec.lacking(table).isEmpty()) {
            backedUpFactory().ifPresent(first -> first.forEach(table::putIfAbsent));
        }
        return table;
    }

    GainBaseline gainBaseline() {
        Map<Scale, Coefficients> saved = board.image().user().content().orElse(Map.of());
        try {
            return new GainBaseline(factory(), saved);
        } catch (ShieldException | CalibrationException unknown) {
            return new GainBaseline(board.image().factory().content().orElse(Map.of()), saved);
        }
    }

    List<String> changesSinceBackup() {
        try {
            boolean changed = backup().filter(first -> !Arrays.equals(
                            first.block(Block.FACTORY), board.image().block(Block.FACTORY)))
                    .isPresent();
            return changed
                    ? List.of("The factory calibration differs from the backup in "
                            + board.files().folder() + ".")
                    : List.of();
        } catch (ShieldException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    private Optional<Map<Scale, Coefficients>> backedUpFactory() throws ShieldException {
        return backup().flatMap(image -> image.factory().content());
    }

    private Optional<EepromImage> backup() throws ShieldException {
        try {
            return board.files().backup().map(EepromImage::new);
        } catch (IOException e) {
            throw new ShieldException(BoardFolders.trouble(board.files(), e), e);
        }
    }
}
