package org.dmmshield.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.jspecify.annotations.Nullable;

/** One user's request: a single reading, or a stream. {@link Jobs} guards its state. */
final class Job {
    private final Measurement measurement;
    private final boolean single;
    private final long askedAt;
    private final AtomicLong sequence;
    private final Deque<Reading> outbox = new ArrayDeque<>();
    private final Optional<Lease> lease;
    private @Nullable Average average;
    private long lastDeliveryAt;
    private int waiters;

    Job(Measurement measurement, boolean single, long askedAt, AtomicLong sequence, Optional<Lease> lease) {
        this.lease = lease;
        this.lastDeliveryAt = askedAt;
        this.measurement = measurement;
        this.single = single;
        this.askedAt = askedAt;
        this.sequence = sequence;
    }

    Measurement measurement() {
        return measurement;
    }

    boolean isAveraging() {
        return average != null;
    }

    boolean holds(Lease which) {
        return lease.filter(which::equals).isPresent();
    }

    long lastDeliveryAt() {
        return lastDeliveryAt;
    }

    boolean isSingle() {
        return single;
    }

    boolean isAwaited() {
        return single || (waiters > 0 && outbox.isEmpty());
    }

    void countWaiters(int change) {
        waiters += change;
    }

    /** Uses a settled conversion of its range if it suits, and returns the reading that it completes. */
    Optional<Reading> offer(Conversion conversion, String shield) {
        if (conversion.setting().rate() != measurement.rate() || conversion.began() - askedAt < 0) {
            return Optional.empty();
        }
        if (average == null || !average.accepts(conversion)) {
            average = new Average(measurement, conversion);
        }
        return average.add(conversion, shield);
    }

    void deliver(Reading reading, long now) {
        lastDeliveryAt = now;
        average = null;
        if (outbox.size() == ReadingStream.CAPACITY) {
            outbox.removeFirst();
        }
        outbox.addLast(reading.numbered(sequence.incrementAndGet()));
    }

    Optional<Reading> take() {
        return Optional.ofNullable(outbox.pollFirst());
    }

    void discard() {
        outbox.clear();
    }
}
