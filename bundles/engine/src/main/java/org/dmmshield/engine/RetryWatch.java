package org.dmmshield.engine;

import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.Rereads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the operator, once, when bit errors keep coming. One now and then is not worth a word. */
final class RetryWatch {
    private static final Logger LOG = LoggerFactory.getLogger(RetryWatch.class);
    private static final long HOUR_NANOS = 3_600_000_000_000L;
    private static final int RISING_AN_HOUR = 5;

    private final String shield;
    private final Timeline timeline;
    private long countingSince;
    private long retriesBefore;
    private boolean warned;

    RetryWatch(String shield, Timeline timeline) {
        this.shield = shield;
        this.timeline = timeline;
        countingSince = timeline.nanos();
    }

    void note(long retries) {
        if (retries - retriesBefore >= RISING_AN_HOUR && !warned) {
            warned = true;
            LOG.warn(
                    "Shield {}: the DO wire has had {} bit errors within an hour. Each was put right by reading again. {}",
                    shield,
                    retries - retriesBefore,
                    Rereads.CURE);
        }
        if (timeline.nanos() - countingSince > HOUR_NANOS) {
            countingSince = timeline.nanos();
            retriesBefore = retries;
        }
    }
}
