package org.dmmshield.engine;

import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.KnownBoard;
import org.dmmshield.api.check.CheckReport;

/** The result of a shield's last check. It waits in memory while no board has been read, or the disk refuses it. */
final class LastCheck {
    private final CalibrationStore store;
    private final HealthFiles files;
    private Optional<Health.Check> unwritten = Optional.empty();

    /** Whose it is. A check that found no board belongs to the first that answers on those wires. */
    private Optional<KnownBoard> checked = Optional.empty();

    LastCheck(CalibrationStore store, HealthFiles files) {
        this.store = store;
        this.files = files;
    }

    synchronized Optional<Health.Check> get() {
        Optional<KnownBoard> board = store.knownBoard();
        return unwritten
                .filter(check -> checked.isEmpty() || checked.equals(board))
                .or(() -> board.flatMap(files::check));
    }

    synchronized void put(CheckReport report) {
        unwritten = Optional.of(new Health.Check(report.time(), report.verdict().name(), report.summary()));
        checked = Optional.empty();
        write();
    }

    synchronized void write() {
        checked = checked.or(store::knownBoard);
        if (unwritten.isPresent() && checked.isPresent() && files.putCheck(checked.get(), unwritten.get())) {
            unwritten = Optional.empty();
        }
    }
}
