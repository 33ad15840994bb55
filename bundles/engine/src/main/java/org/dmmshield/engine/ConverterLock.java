package org.dmmshield.engine;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Lets a meter's worker and a check take turns at the converter. Its waits are in real time. */
final class ConverterLock {
    /** The worker must come back this often to answer its users. */
    private static final long WORKER_WAIT_MILLIS = 100;

    /** Fair, since the worker asks again at once. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private boolean borrowed;

    /** Takes it for the worker, and returns whether that succeeded. */
    boolean tryTake() throws InterruptedException {
        return lock.tryLock(WORKER_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Takes it for a check, and returns whether that succeeded. */
    boolean tryBorrow(Duration patience) throws InterruptedException {
        boolean taken = lock.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS);
        if (taken) {
            borrowed = true;
        }
        return taken;
    }

    /** Tells its holder whether a check has had the converter since the last call, and so has changed its setting. */
    boolean wasBorrowed() {
        boolean was = borrowed;
        borrowed = false;
        return was;
    }

    void release() {
        lock.unlock();
    }
}
