package org.dmmshield.console.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The values of one acquisition. An overload is an infinity, and a fault is NaN. When it is full, the oldest go. */
public final class ReadingMemory {
    public static final int CAPACITY = 10_000;

    private final Deque<Double> values = new ArrayDeque<>();
    private final StatusModel status;
    private long added;
    private double last = Double.NaN;
    private boolean collected;

    ReadingMemory(StatusModel status) {
        this.status = status;
    }

    static CommandRefusal tooMany() {
        return new CommandRefusal(
                ErrorCode.CONFLICT, "One answer holds " + CAPACITY + " readings. Take more with INITiate and R?.");
    }

    public synchronized int count() {
        return values.size();
    }

    /** Returns the latest value, even if it has been removed. */
    public synchronized double last() {
        return last;
    }

    /** Adds to a copy the values that have come since it reached a position, and returns its new position. */
    public synchronized long copyTo(List<Double> copy, long position) {
        collected = true;
        values.stream().skip(Math.max(0, values.size() - (added - position))).forEach(copy::add);
        return added;
    }

    /** Takes out the oldest values. */
    public synchronized List<Double> remove(int most) {
        List<Double> oldest = Stream.generate(values::removeFirst)
                .limit(Math.min(most, values.size()))
                .toList();
        status.noteMemory(values.size(), false);
        return oldest;
    }

    /** Returns whether some client has fetched from it. */
    synchronized boolean wasCollected() {
        return collected;
    }

    synchronized void add(double value) {
        boolean full = values.size() == CAPACITY;
        if (full) {
            values.removeFirst();
        }
        values.addLast(value);
        last = value;
        added++;
        status.noteMemory(values.size(), full);
    }
}
