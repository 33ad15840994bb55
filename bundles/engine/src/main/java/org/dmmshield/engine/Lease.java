package org.dmmshield.engine;

import java.time.Duration;
import org.dmmshield.api.board.Timeline;

/** One user's sole claim on a meter, which lapses when it is left alone. {@link Jobs} guards its state. */
final class Lease {
    private final String purpose;
    private final long timeOutNanos;
    private final Timeline timeline;
    private long renewedAt;

    Lease(String purpose, Duration timeOut, Timeline timeline) {
        this.purpose = purpose;
        this.timeOutNanos = timeOut.toNanos();
        this.timeline = timeline;
        renewedAt = timeline.nanos();
    }

    String refusal() {
        return "The meter is reserved for " + purpose + ". It measures again when that is over.";
    }

    boolean hasLapsed() {
        return timeline.nanos() - renewedAt > timeOutNanos;
    }

    void renew() {
        renewedAt = timeline.nanos();
    }
}
