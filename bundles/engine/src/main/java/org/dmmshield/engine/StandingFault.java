package org.dmmshield.engine;

import java.time.Instant;
import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A meter's present fault: logged once, and retried ever more slowly. Any thread may use it. */
final class StandingFault {
    private static final Logger LOG = LoggerFactory.getLogger(StandingFault.class);
    private static final long FIRST_PAUSE_NANOS = 250_000_000;
    private static final long LONGEST_PAUSE_NANOS = 8_000_000_000L;

    private final String shield;
    private final Timeline timeline;
    private String error = "";
    private Optional<Instant> since = Optional.empty();
    private long count;
    private long pause;
    private long retryAt;

    StandingFault(String shield, Timeline timeline) {
        this.shield = shield;
        this.timeline = timeline;
    }

    synchronized Optional<Health.Fault> standing() {
        return since.map(time -> new Health.Fault(time, error));
    }

    /** Returns how often a fault has begun. */
    synchronized long count() {
        return count;
    }

    synchronized String error() {
        return error;
    }

    /** Returns how long it is until the next attempt; 0 if it is due or nothing is wrong. */
    synchronized long nanosToRetry() {
        return pause == 0 ? 0 : Math.max(0, retryAt - timeline.nanos());
    }

    synchronized void failed(Throwable cause) {
        boolean expected = cause instanceof ShieldException;
        String message =
                expected ? String.valueOf(cause.getMessage()) : "Unexpected " + cause + ". See the gateway's log.";
        if (!message.equals(error)) {
            // A lost device is a state, and only a bug deserves a stack trace.
            if (expected) {
                LOG.warn("Shield {}: {}", shield, message);
            } else {
                LOG.error("Shield {} failed unexpectedly", shield, cause);
            }
        }
        stand(message);
        pause = Math.min(LONGEST_PAUSE_NANOS, Math.max(FIRST_PAUSE_NANOS, 2 * pause));
        retryAt = timeline.nanos() + pause;
    }

    /** Notes a fault of the worker itself, which needs no pause before its next attempt. */
    synchronized void stuck(String message) {
        if (!message.equals(error)) {
            LOG.warn("Shield {}: {}", shield, message);
        }
        stand(message);
    }

    synchronized void worked() {
        if (since.isPresent()) {
            LOG.info("Shield {} works again.", shield);
        }
        error = "";
        since = Optional.empty();
        pause = 0;
    }

    private void stand(String message) {
        if (since.isEmpty()) {
            since = Optional.of(timeline.now());
            count++;
        }
        error = message;
    }
}
