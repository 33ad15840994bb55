package org.dmmshield.engine;

import java.util.Set;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Timeline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the operator, once, when a meter's users keep its relays switching. */
final class RelayWear {
    private static final Logger LOG = LoggerFactory.getLogger(RelayWear.class);
    private static final long HOUR_NANOS = 3_600_000_000_000L;

    /** One in ten seconds is three million a year. */
    private static final int MOST_AN_HOUR = 360;

    private final String shield;
    private final Timeline timeline;
    private Set<Line> pulled = Set.of();
    private long countingSince;
    private int changes;
    private boolean warned;

    RelayWear(String shield, Timeline timeline) {
        this.shield = shield;
        this.timeline = timeline;
        countingSince = timeline.nanos();
    }

    void note(Scale scale) {
        Set<Line> wanted = ScaleTable.of(scale).relays();
        if (timeline.nanos() - countingSince > HOUR_NANOS) {
            countingSince = timeline.nanos();
            changes = 0;
        }
        changes += wanted.equals(pulled) ? 0 : 1;
        pulled = wanted;
        if (changes > MOST_AN_HOUR && !warned) {
            warned = true;
            LOG.warn(
                    "Shield {}: its relays have switched over {} times within an hour, which wears them out."
                            + " Let its users share one scale, or read less often.",
                    shield,
                    MOST_AN_HOUR);
        }
    }
}
