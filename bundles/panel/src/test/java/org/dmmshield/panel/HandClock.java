package org.dmmshield.panel;

import java.time.Duration;
import java.time.Instant;
import org.dmmshield.api.board.Timeline;

/** Time that passes only when the test says so. */
final class HandClock implements Timeline {
    private long nanos;
    private long awaited;
    private boolean skipping;

    /** From now on, a sleep moves the time on by itself. */
    synchronized void skipSleeps() {
        skipping = true;
    }

    synchronized void advance(Duration duration) {
        nanos += duration.toNanos();
        notifyAll();
    }

    /** Returns how much longer the last sleeper wants to sleep. */
    synchronized Duration awaited() {
        return Duration.ofNanos(Math.max(0, awaited - nanos));
    }

    @Override
    public synchronized long nanos() {
        return nanos;
    }

    @Override
    public synchronized void sleep(long duration) throws InterruptedException {
        long end = nanos + duration;
        awaited = end;
        if (skipping) {
            nanos = end;
        }
        while (nanos < end) {
            wait();
        }
    }

    @Override
    public Instant now() {
        throw new AssertionError("The panel must not depend on the time of day.");
    }

    @Override
    public void spin(long duration) {
        throw new AssertionError("The panel must not spin.");
    }

    @Override
    public boolean isVirtual() {
        return false;
    }
}
