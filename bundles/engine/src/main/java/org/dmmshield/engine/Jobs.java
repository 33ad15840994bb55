package org.dmmshield.engine;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.dmmshield.api.History;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Where a meter's users meet its worker. The first job in line chooses the scale, every job on that scale shares its
 * conversions, and a job that has got a reading goes to the back. The monitor is never held while the bus is used.
 */
final class Jobs {
    private static final String STOPPED = "The meter has stopped, for an update or a change of settings.";
    static final String STUCK =
            "The meter is stuck in a call to the pins that does not return. Check the gateway's GPIO.";

    /** How often a stream that cannot be served says so. */
    private static final long REFUSAL_INTERVAL_NANOS = 2_000_000_000;

    private final Shield shield;
    private final Timeline timeline;
    private final long patienceNanos;
    private final MeterHealth health;
    private final Set<Job> line = new LinkedHashSet<>();
    private final AtomicLong singleReadings = new AtomicLong();
    private final Rangers rangers = new Rangers();
    private final UseLog uses;
    private Optional<Conversion> last = Optional.empty();
    private @Nullable Lease lease;
    private boolean closed;

    /** In real time, since a stuck worker also stops a virtual clock. */
    private long lastSignOfLife = System.nanoTime();

    /** After {@code patience} with no sign of the worker, waiting users get a fault. */
    Jobs(Shield shield, Timeline timeline, Duration patience, MeterHealth health) {
        this.health = health;
        this.shield = shield;
        this.timeline = timeline;
        this.uses = new UseLog(timeline, this::isStreaming);
        this.patienceNanos = patience.toNanos();
    }

    synchronized Job add(Measurement measurement, boolean single, Optional<Lease> held) {
        Measurement named = measurement.user().isEmpty()
                ? measurement.by(Thread.currentThread().getName())
                : measurement;
        uses.begin(named);
        Job job = new Job(
                named, single, timeline.nanos(), single ? singleReadings : new AtomicLong(), held, health.losses());
        if (closed) {
            job.deliver(fault(job, STOPPED), timeline.nanos());
        } else {
            line.add(job);
            notifyAll();
        }
        return job;
    }

    synchronized void cancel(Job job) {
        line.remove(job);
        job.discard();
        notifyAll();
    }

    /** Waits for a job's next reading; there is none once it has left the line. */
    synchronized Optional<Reading> await(Job job) throws InterruptedException {
        long since = System.nanoTime();
        job.countWaiters(1);
        notifyAll();
        try {
            Optional<Reading> reading = job.take();
            while (reading.isEmpty() && line.contains(job)) {
                long now = System.nanoTime();
                long patienceLeft = patienceNanos - Math.min(now - since, now - lastSignOfLife);
                if (patienceLeft > 0) {
                    TimeUnit.NANOSECONDS.timedWait(this, patienceLeft);
                } else {
                    health.fault().stuck(STUCK);
                    finish(job, fault(job, STUCK));
                }
                reading = job.take();
            }
            return reading;
        } finally {
            job.countWaiters(-1);
        }
    }

    synchronized Lease reserve(String purpose, Duration timeOut) throws ShieldException {
        requireFree();
        lease = new Lease(purpose, timeOut, timeline);
        return lease;
    }

    synchronized boolean isFree() {
        return !closed && lease().isEmpty();
    }

    synchronized void requireFree() throws ShieldException {
        Optional<Lease> other = lease();
        if (closed || other.isPresent()) {
            throw new ShieldException(other.map(Lease::refusal).orElse(STOPPED));
        }
    }

    synchronized boolean renew(Lease held) {
        Optional<Lease> same = lease().filter(held::equals);
        same.ifPresent(Lease::renew);
        return same.isPresent();
    }

    synchronized void release(Lease held) {
        if (held.equals(lease)) {
            lease = null;
        }
    }

    /** Turns away those who cannot be served, and returns the setting that is wanted next, if any is. */
    synchronized Optional<Setting> wanted() {
        lastSignOfLife = System.nanoTime();
        for (Job job : List.copyOf(line)) {
            if (job.isSingle() || timeline.nanos() - job.lastDeliveryAt() >= REFUSAL_INTERVAL_NANOS) {
                refusal(job).ifPresent(reason -> finish(job, fault(job, reason)));
            }
        }
        return line.stream()
                .filter(job -> isActive(job) && refusal(job).isEmpty())
                .findFirst()
                .map(job -> rangers.setting(job.measurement()));
    }

    synchronized void awaitWork() throws InterruptedException {
        while (line.stream().noneMatch(this::isActive)) {
            wait();
        }
    }

    synchronized void offer(Conversion conversion) {
        last = Optional.of(conversion);
        if (line.stream().anyMatch(job -> job.misses(conversion))) {
            health.losses().countConversions(conversion.timing().missed());
        }
        Set<Range> accepting = rangers.accepting(
                conversion,
                range -> line.stream().anyMatch(job -> job.measurement().range() == range && job.isAveraging()));
        for (Job job : List.copyOf(line)) {
            if (accepting.contains(job.measurement().range()) && refusal(job).isEmpty()) {
                job.offer(conversion, shield.name()).ifPresent(reading -> finish(job, reading));
            }
        }
    }

    synchronized Optional<Scale> lastScale() {
        return last.map(Conversion::scale);
    }

    synchronized List<Use> uses() {
        return uses.list();
    }

    synchronized Optional<History> history(String use) {
        return uses.history(use);
    }

    synchronized void fail(Predicate<Job> which, String error) {
        rangers.restart();
        line.stream().filter(which).toList().forEach(job -> finish(job, fault(job, error)));
    }

    synchronized void close() {
        closed = true;
        lease = null;
        fail(job -> true, STOPPED);
        line.clear();
    }

    /** Virtual time would race ahead of a stream's consumer, so there a stream counts only while it is awaited. */
    private boolean isActive(Job job) {
        return job.isAwaited() || !timeline.isVirtual();
    }

    private boolean isStreaming(Measurement measurement) {
        return line.stream()
                .anyMatch(job -> !job.isSingle() && job.measurement().equals(measurement));
    }

    private Optional<String> refusal(Job job) {
        return shield.refusal(job.measurement().range().function())
                .or(() -> lease().filter(held -> !job.holds(held)).map(Lease::refusal));
    }

    private Optional<Lease> lease() {
        if (lease != null && lease.hasLapsed()) {
            lease = null;
        }
        return Optional.ofNullable(lease);
    }

    private void finish(Job job, Reading reading) {
        lease().filter(job::holds).ifPresent(Lease::renew);
        job.deliver(reading, timeline.nanos());
        uses.add(job.measurement(), reading);
        health.delivered(job.measurement(), reading);
        line.remove(job);
        if (!job.isSingle()) {
            line.add(job);
        }
        notifyAll();
    }

    private Reading fault(Job job, String error) {
        Optional<Scale> scale =
                job.measurement().range() instanceof Scale fixed ? Optional.of(fixed) : Optional.empty();
        return Reading.fault(
                        timeline.now(),
                        shield.name(),
                        last.flatMap(conversion -> conversion.calibration().serial()),
                        scale,
                        error)
                .at(timeline.nanos());
    }
}
