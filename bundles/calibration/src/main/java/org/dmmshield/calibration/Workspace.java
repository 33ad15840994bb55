package org.dmmshield.calibration;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.calibration.exchange.Exporter;
import org.dmmshield.calibration.files.BoardFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a store knows: the board as it was last read, and unsaved coefficients and runs. It is for one thread at a time, but for what takes no board and cannot fail. */
final class Workspace {
    private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);

    private final BoardEeprom chip;
    private final BoardSynchronizer keeper;
    private final String shield;

    /** By board, so that they never reach another one, and outlast a loose plug. */
    private final Map<String, Map<Scale, Coefficients>> unsaved = new HashMap<>();

    private final Map<String, Runs> runs = new HashMap<>();

    private BoardSynchronizer.@Nullable Board board;
    private boolean stale;
    private volatile @Nullable Calibration inUse;
    private volatile Map<Scale, Instant> dates = Map.of();
    private volatile List<CalibrationReport> shownRuns = List.of();
    private volatile GainBaseline baseline = new GainBaseline(Map.of(), Map.of());

    Workspace(BoardEeprom chip, BoardSynchronizer keeper, String shield) {
        this.chip = chip;
        this.keeper = keeper;
        this.shield = shield;
    }

    Optional<Calibration> inUse() {
        return Optional.ofNullable(inUse);
    }

    GainBaseline baseline() {
        return baseline;
    }

    Map<Scale, Instant> dates() {
        return dates;
    }

    List<CalibrationReport> shownRuns() {
        return shownRuns;
    }

    Set<Scale> unsavedScales() {
        return inUse().map(now -> now.unsaved().keySet()).orElse(Set.of());
    }

    /** Returns the files of the board that was read last, or else the failure to read one now. */
    BoardFiles lastFiles(ShieldException noBoard) throws ShieldException {
        if (board == null) {
            throw noBoard;
        }
        return board.files();
    }

    /** Takes in what was added to the files of the board that was read last, without the bus. */
    void rereadFiles() {
        if (board != null) {
            readFiles(board);
            publish(board);
            // The history must end with what the board holds, which the next look at it sees to.
            distrust();
        }
    }

    /** Returns the board, reading all of it only if the part in use has changed. */
    BoardSynchronizer.Board check() throws ShieldException {
        BoardSynchronizer.Board known = board;
        return known != null && !stale && known.image().isStillOn(chip.bus()) ? known : load();
    }

    BoardSynchronizer.Board load() throws ShieldException {
        EepromImage image = EepromImage.read(chip.bus());
        BoardSynchronizer.Board found = keeper.admit(image);
        if (board == null
                || !board.image().boardName().equals(image.boardName())
                || !board.image().problems().equals(found.image().problems())) {
            report(found);
        }
        accept(found);
        return found;
    }

    void accept(BoardSynchronizer.Board found) {
        board = found;
        readFiles(found);
        stale = found.unfinished().isPresent();
        found.image()
                .user()
                .content()
                .ifPresent(saved -> unsaved(found).entrySet().removeAll(saved.entrySet()));
        publish(found);
    }

    /** Makes the next {@link #check} read everything, and settle a journal. */
    void distrust() {
        stale = true;
    }

    /** Returns a board's unsaved coefficients. After a change to them, {@link #publish}. */
    Map<Scale, Coefficients> unsaved(BoardSynchronizer.Board of) {
        return unsaved.computeIfAbsent(of.image().boardName(), name -> new EnumMap<>(Scale.class));
    }

    /** Returns a board's runs. After a change to them, {@link #publish}. */
    Runs runs(BoardSynchronizer.Board of) {
        return runs.computeIfAbsent(of.image().boardName(), name -> new Runs());
    }

    void publish(BoardSynchronizer.Board of) {
        Map<Scale, Coefficients> notOnBoard = new EnumMap<>(Scale.class);
        of.unfinished().ifPresent(notOnBoard::putAll);
        notOnBoard.putAll(unsaved(of));
        Calibration now = of.image().calibration(notOnBoard);
        Runs known = runs(of);
        known.keepUnsavedOf(now);
        shownRuns = known.inUseOrLast(now);
        dates = known.dates(now);
        inUse = now;
    }

    /** Leaves unsaved work in the log, as lines that can be imported. Any thread may call it. */
    void logUnsaved() {
        inUse().ifPresent(last -> last.unsaved().keySet().stream()
                .sorted()
                .forEach(scale -> LOG.warn(
                        "Shield {} stops with coefficients that may not be saved. To keep them, import: {}",
                        shield,
                        Exporter.row(last, scale))));
    }

    private void readFiles(BoardSynchronizer.Board of) {
        baseline = new KeptCalibrations(of).gainBaseline();
        runs(of).setReports(of.files().reports().all());
    }

    private void report(BoardSynchronizer.Board found) {
        EepromImage image = found.image();
        if (image.problems().isEmpty()) {
            LOG.info("Shield {} is board {}.", shield, image.serial().content().orElseThrow());
        } else if (found.unfinished().isEmpty()) {
            String fallback = image.factory().content().isPresent()
                    ? "Readings use the factory calibration."
                    : "Readings are uncalibrated.";
            String consequence = image.user().content().isPresent()
                    ? ""
                    : " " + fallback + " The calibration history may hold a better one.";
            LOG.warn("Shield {}: {}{}", shield, String.join(" ", image.problems()), consequence);
        }
    }
}
