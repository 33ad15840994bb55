package org.dmmshield.calibration;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.calibration.exchange.Exporter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a store knows: the board as it was last read, and unsaved coefficients. It is for one thread at a time, but for {@link #inUse} and {@link #baseline}. */
final class Workspace {
    private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);

    private final BoardEeprom chip;
    private final BoardSynchronizer keeper;
    private final String shield;

    /** By board, so that they never reach another one, and outlast a loose plug. */
    private final Map<String, Map<Scale, Coefficients>> unsaved = new HashMap<>();

    private BoardSynchronizer.@Nullable Board board;
    private boolean stale;
    private volatile @Nullable Calibration inUse;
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
        baseline = new Archive(found).gainBaseline();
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

    void publish(BoardSynchronizer.Board of) {
        Map<Scale, Coefficients> notOnBoard = new EnumMap<>(Scale.class);
        of.unfinished().ifPresent(notOnBoard::putAll);
        notOnBoard.putAll(unsaved(of));
        inUse = of.image().calibration(notOnBoard);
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
