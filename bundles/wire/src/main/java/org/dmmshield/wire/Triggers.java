package org.dmmshield.wire;

/** Envelopes that have arrived and have no record yet. They outlive a change of settings. */
final class Triggers {
    private long pending;

    synchronized void add() {
        pending++;
        notifyAll();
    }

    /** Waits until there is one, and returns how many there are. They stay until they are {@link #served}. */
    synchronized long await() throws InterruptedException {
        while (pending == 0) {
            wait();
        }
        return pending;
    }

    synchronized long pending() {
        return pending;
    }

    synchronized void served(long count) {
        pending = Math.max(0, pending - count);
    }

    synchronized void clear() {
        pending = 0;
    }
}
