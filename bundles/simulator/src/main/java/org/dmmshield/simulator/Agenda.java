package org.dmmshield.simulator;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.dmmshield.api.board.Timeline;
import org.jspecify.annotations.Nullable;

/** Actions that wait for a point in time. Those for the same point run in the order in which they came. */
final class Agenda {
    static final long NEVER = Long.MAX_VALUE;

    private record Entry(long nanos, long order, Runnable action) {}

    private final Queue<Entry> entries =
            new PriorityQueue<>(Comparator.comparingLong(Entry::nanos).thenComparingLong(Entry::order));
    private long added;

    /** Read without the lock, by every pin call. */
    private volatile long next = NEVER;

    long next() {
        return next;
    }

    synchronized void add(long nanos, Runnable action) {
        entries.add(new Entry(nanos, added++, action));
        next = Math.min(next, nanos);
    }

    void runDue(Timeline timeline) {
        while (next != NEVER) {
            Runnable action = takeDue(timeline.nanos());
            if (action == null) {
                return;
            }
            action.run();
        }
    }

    private @Nullable Runnable takeDue(long now) {
        if (now < next) {
            return null;
        }
        synchronized (this) {
            if (now < next) {
                return null;
            }
            Runnable action = entries.remove().action();
            next = entries.isEmpty() ? NEVER : entries.element().nanos();
            return action;
        }
    }
}
