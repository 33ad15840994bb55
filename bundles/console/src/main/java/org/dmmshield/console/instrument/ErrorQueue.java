package org.dmmshield.console.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** SCPI's errors, oldest first. */
final class ErrorQueue {
    private static final int LENGTH = 20;

    /** One place in the queue. Two with the same text are not equal. */
    static final class Entry {
        private volatile String text;

        private Entry(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }
    }

    private final Deque<Entry> entries = new ArrayDeque<>();
    private Optional<RefusedSetting.Unread> leftBehind = Optional.empty();

    /** Returns the entry that stands for the error. In a full queue the oldest ones stay: they tell the cause. */
    synchronized Entry add(String text) {
        if (entries.size() < LENGTH) {
            entries.addLast(new Entry(text));
        } else {
            entries.getLast().text = ErrorCode.QUEUE_OVERFLOW.entry("");
        }
        return entries.getLast();
    }

    synchronized Optional<Entry> take() {
        return Optional.ofNullable(entries.pollFirst());
    }

    synchronized boolean holds(Entry entry) {
        return entries.contains(entry);
    }

    synchronized int size() {
        return entries.size();
    }

    synchronized void clear() {
        entries.clear();
    }

    /** Returns the last refused setting whose client left without reading it. */
    synchronized Optional<RefusedSetting.Unread> leftBehind() {
        return leftBehind;
    }

    synchronized void leaveBehind(RefusedSetting.Unread refusal) {
        leftBehind = Optional.of(refusal);
    }
}
