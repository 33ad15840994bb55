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
    private final Losses losses;
    private @Nullable Average average;
    /** The run of the last conversion that it used; none has the number 0. */
    private long run;

    private long lostConversions;
    private boolean hasDropped;
    private long lastDeliveryAt;
    private int waiters;

    Job(
            Measurement measurement,
            boolean single,
            long askedAt,
            AtomicLong sequence,
            Optional<Lease> lease,
            Losses losses) {
        this.losses = losses;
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

    /** Returns whether this is a stream that should have had the conversions that were missed before this one. */
    boolean misses(Conversion conversion) {
        return !single && run == conversion.run() && conversion.timing().missed() > 0;
    }

    /** Uses a settled conversion of its range if it suits, and returns the reading that it completes. */
    Optional<Reading> offer(Conversion conversion, String shield) {
        boolean tooOld = run == 0 && conversion.timing().reflects() - askedAt < 0;
        if (conversion.setting().rate() != measurement.rate() || tooOld) {
            return Optional.empty();
        }
        if (misses(conversion)) {
            skip(conversion.timing().missed());
        }
        run = conversion.run();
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
            losses.countReading();
            if (!hasDropped) {
                losses.warnOfReadings(measurement.user());
            }
            hasDropped = true;
        }
        outbox.addLast(reading.numbered(sequence.incrementAndGet()));
    }

    Optional<Reading> take() {
        return Optional.ofNullable(outbox.pollFirst());
    }

    void discard() {
        outbox.clear();
    }

    /** Leaves a gap in the sequence for each reading that the lost conversions would have made. */
    private void skip(long missed) {
        if (lostConversions == 0) {
            losses.warnOfConversions(measurement.user(), missed);
        }
        sequence.addAndGet((lostConversions % measurement.samples() + missed) / measurement.samples());
        lostConversions += missed;
    }
}
