package org.dmmshield.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.KnownBoard;

/** Counts each board's relay operations across restarts. It writes seldom, to spare the gateway's SD card. */
final class RelayCount {
    /** The pause between writes doubles from this, so that a gateway which soon loses its power still counts. */
    private static final long FIRST_PAUSE_NANOS = Duration.ofMinutes(1).toNanos();

    private static final long LONGEST_PAUSE_NANOS = Duration.ofHours(1).toNanos();

    private final CalibrationStore store;
    private final Bus bus;
    private final HealthFiles files;
    private final Map<KnownBoard, Long> unwritten = new HashMap<>();

    /** How many of the bus's operations have been put down to a board. */
    private long assigned;

    private long pause;
    private long writtenAt;

    RelayCount(CalibrationStore store, HealthFiles files) {
        this.store = store;
        this.files = files;
        bus = store.bus();
        assigned = bus.relayOperations();
        writtenAt = bus.timeline().nanos();
    }

    synchronized OptionalLong total() {
        return store.knownBoard()
                .flatMap(
                        board -> files.relayOperations(board).map(stored -> stored + unwritten.getOrDefault(board, 0L)))
                .map(count -> OptionalLong.of(count + bus.relayOperations() - assigned))
                .orElseGet(OptionalLong::empty);
    }

    /** Is called when a scale has been set and the board looked at. The input is settling, so a write costs no reading. */
    synchronized void note() {
        assign();
        if (!unwritten.isEmpty() && bus.timeline().nanos() - writtenAt >= pause) {
            write();
        }
    }

    synchronized void write() {
        assign();
        unwritten.entrySet().removeIf(entry -> files.addRelayOperations(entry.getKey(), entry.getValue()));
        writtenAt = bus.timeline().nanos();
        pause = Math.min(LONGEST_PAUSE_NANOS, Math.max(FIRST_PAUSE_NANOS, 2 * pause));
    }

    private void assign() {
        long more = bus.relayOperations() - assigned;
        store.knownBoard().filter(board -> more > 0).ifPresent(board -> {
            unwritten.merge(board, more, Long::sum);
            assigned += more;
        });
    }
}
