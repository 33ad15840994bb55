package org.dmmshield.support;

import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.dmmshield.api.board.Timeline;

/** Real time. */
public final class SystemTimeline implements Timeline {
    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public void spin(long nanos) {
        // The scheduler cannot keep microseconds: parking for 1 µs takes about 75.
        long end = System.nanoTime() + nanos;
        while (System.nanoTime() - end < 0) {
            Thread.onSpinWait();
        }
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        long end = System.nanoTime() + nanos;
        for (long left = nanos; left > 0; left = end - System.nanoTime()) {
            LockSupport.parkNanos(left);
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
    }

    @Override
    public boolean isVirtual() {
        return false;
    }
}
