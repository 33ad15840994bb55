package org.dmmshield.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.History;
import org.dmmshield.api.History.Span;
import org.dmmshield.api.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A day of one use's readings in a fixed amount of memory. Each span sums up one slot of monotonic time. Slots begin at
 * half a second, and double in width whenever the spans no longer fit.
 */
final class SpanLog {
    /** A day has 1350 slots of 64 s, so they grow no wider than that. */
    private static final int CAPACITY = 1400;

    /** A change of range or a turn of another user may take this long. */
    private static final long SHORTEST_GAP_NANOS = TimeUnit.MILLISECONDS.toNanos(2500);

    /** Below 2, so that one reading which a timer missed is a gap. */
    private static final double GAP_FACTOR = 1.75;

    private ByteBuffer closed = ByteBuffer.allocate(0);
    private @Nullable Span open;
    private long slotNanos = TimeUnit.MILLISECONDS.toNanos(500);
    private long lastPause;
    private long usualPause;

    void add(Reading reading) {
        Span last = open;
        if (last == null) {
            open = Spans.of(reading, false);
            return;
        }
        Span next = Spans.of(reading, isGap(reading.nanos().orElseThrow() - last.to()));
        if (shareSlot(last, next)) {
            open = Spans.join(last, next);
        } else if (closed.hasRemaining()) {
            Spans.pack(last, closed);
            open = next;
        } else {
            makeRoomFor(next);
        }
    }

    /** Returns the spans that reach into the day before a moment, the oldest first. */
    List<Span> list(long now) {
        List<Span> spans = new ArrayList<>();
        ByteBuffer bytes = closed.duplicate().flip();
        while (bytes.hasRemaining()) {
            spans.add(Spans.unpack(bytes));
        }
        if (open != null) {
            spans.add(open);
        }
        spans.removeIf(span -> now - span.to() > History.LENGTH.toNanos());
        return spans;
    }

    /** The usual pause is the shorter of the last two, so that a gap does not hide one that follows it. */
    private boolean isGap(long pause) {
        boolean gap = pause > SHORTEST_GAP_NANOS && pause > GAP_FACTOR * usualPause;
        usualPause = lastPause == 0 ? pause : Math.min(pause, lastPause);
        lastPause = pause;
        return gap;
    }

    private void makeRoomFor(Span next) {
        List<Span> spans = list(next.to());
        spans.add(next);
        while (spans.size() > CAPACITY) {
            slotNanos *= 2;
            spans = joinedBySlot(spans);
        }
        open = spans.remove(spans.size() - 1);
        closed = ByteBuffer.allocate(CAPACITY * Spans.BYTES);
        spans.forEach(span -> Spans.pack(span, closed));
    }

    private List<Span> joinedBySlot(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans) {
            int last = joined.size() - 1;
            if (last >= 0 && shareSlot(joined.get(last), span)) {
                joined.set(last, Spans.join(joined.get(last), span));
            } else {
                joined.add(span);
            }
        }
        return joined;
    }

    private boolean shareSlot(Span first, Span second) {
        return Math.floorDiv(first.from(), slotNanos) == Math.floorDiv(second.from(), slotNanos);
    }
}
