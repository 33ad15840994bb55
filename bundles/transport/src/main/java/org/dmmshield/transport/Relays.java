package org.dmmshield.transport;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Timeline;

/** The three relays, switched break before make. */
final class Relays {
    static final List<Line> LINES = List.of(Line.RLI, Line.RLU, Line.RLD);

    private static final long RELEASE_NANOS = 1_000_000;

    private final OpenPins pins;
    private final Timeline timeline;
    private final AtomicLong pulls;
    private Set<Line> pulled = Set.of();

    Relays(OpenPins pins, Timeline timeline, AtomicLong pulls) {
        this.pulls = pulls;
        this.pins = pins;
        this.timeline = timeline;
    }

    boolean are(Set<Line> wanted) {
        return pulled.equals(wanted);
    }

    void set(Set<Line> wanted) throws ShieldException {
        if (are(wanted)) {
            return;
        }
        drive(pulled, false);
        timeline.spin(RELEASE_NANOS);
        drive(wanted, true);
        pulls.addAndGet(wanted.size());
        pulled = wanted;
    }

    private void drive(Set<Line> lines, boolean high) throws ShieldException {
        for (Line line : LINES) {
            if (lines.contains(line)) {
                pins.write(line, high);
            }
        }
    }
}
