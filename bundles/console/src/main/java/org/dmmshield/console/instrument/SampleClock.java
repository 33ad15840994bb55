package org.dmmshield.console.instrument;

import org.dmmshield.api.Reading;
import org.dmmshield.api.board.Timeline;

/** Takes each sample when the trigger delay or the sample timer says so. For one thread. */
final class SampleClock {
    private final Timeline timeline;
    private final ClientReadings feed;
    private final boolean timed;
    private final long delay;
    private final long interval;
    private final long readingTime;
    private long due;

    SampleClock(Timeline timeline, ClientReadings feed, Setup setup, Triggering triggering) {
        this.timeline = timeline;
        this.feed = feed;
        timed = triggering.timed();
        delay = nanos(triggering.delay().orElse(0));
        interval = nanos(triggering.interval());
        readingTime = nanos(Triggering.shortestInterval(setup));
    }

    /** Takes the first sample of a trigger. */
    Reading first() throws InterruptedException {
        Reading reading = after(delay);
        // Counted from here, so that the time a scale takes to settle does not crowd the next samples together.
        due = timeline.nanos() - readingTime;
        return reading;
    }

    Reading next() throws InterruptedException {
        due += interval;
        return after(timed ? due - timeline.nanos() : delay);
    }

    private Reading after(long wait) throws InterruptedException {
        if (wait > 0) {
            feed.pause();
            timeline.sleep(wait);
        }
        return feed.next();
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }
}
