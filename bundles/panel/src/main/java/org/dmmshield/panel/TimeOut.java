package org.dmmshield.panel;

import java.time.Duration;
import org.dmmshield.api.board.Timeline;

/**
 * How much longer an operator may keep the meter without a step. Looking does not restart it, or a forgotten page would
 * keep the meter from everybody else for ever. Its owner's lock guards it.
 */
final class TimeOut {
    private final Duration limit;
    private final Timeline realTime;
    private long restartedAt;

    TimeOut(Duration limit, Timeline realTime) {
        this.limit = limit;
        this.realTime = realTime;
    }

    void restart() {
        restartedAt = realTime.nanos();
    }

    boolean hasPassed() {
        return remaining().isNegative();
    }

    /** Tells the pages that the meter is kept, and for how long. */
    void describeIn(Json state, String purpose) {
        state.with(
                "kept",
                new Json()
                        .with("purpose", purpose)
                        .with("remaining", remaining().toMillis()));
    }

    private Duration remaining() {
        return limit.minusNanos(realTime.nanos() - restartedAt);
    }
}
