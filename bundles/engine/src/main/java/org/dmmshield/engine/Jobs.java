package org.dmmshield.engine;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Timeline;

/**
 * Where a meter's users meet its worker. The first job in line chooses the scale, every job on that scale shares its
 * conversions, and a job that has got a reading goes to the back. The monitor is never held while the bus is used.
 */
final class Jobs {
    private static final String STOPPED = "The meter has stopped, for an update or a change of settings.";
    private static final String STUCK =
            "The meter is stuck in a call to the pins that does not return. Check the gateway's GPIO.";

    private final String shield;
    private final Timeline timeline;
    private final long patienceNanos;
    private final Set<Job> line = new LinkedHashSet<>();
    private final AtomicLong singleReadings = new AtomicLong();
    private Optional<String> serial = Optional.empty();
    private boolean closed;

    /** In real time, since a stuck worker also stops a virtual clock. */
    private long lastSignOfLife = System.nanoTime();

    /** After {@code patience} with no sign of the worker, waiting users get a fault. */
    Jobs(String shield, Timeline timeline, Duration patience) {
        this.shield = shield;
        this.timeline = timeline;
        this.patienceNanos = patience.toNanos();
    }

    synchronized Job add(Measurement measurement, boolean single) {
        Job job = new Job(measurement, single, timeline.nanos(), single ? singleReadings : new AtomicLong());
        if (closed) {
            job.deliver(fault(job, STOPPED));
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
                    finish(job, fault(job, STUCK));
                }
                reading = job.take();
            }
            return reading;
        } finally {
            job.countWaiters(-1);
        }
    }

    /** Returns the scale that is wanted next, if any is. */
    synchronized Optional<Scale> wanted() {
        lastSignOfLife = System.nanoTime();
        // Virtual time would race ahead of a stream's consumer.
        return line.stream()
                .filter(job -> job.isAwaited() || !timeline.isVirtual())
                .findFirst()
                .map(Job::scale);
    }

    synchronized void awaitWork() throws InterruptedException {
        while (wanted().isEmpty()) {
            wait();
        }
    }

    synchronized void offer(Conversion conversion) {
        serial = conversion.calibration().serial();
        for (Job job : List.copyOf(line)) {
            job.offer(conversion, shield).ifPresent(reading -> finish(job, reading));
        }
    }

    synchronized void fail(Predicate<Job> which, String error) {
        line.stream().filter(which).toList().forEach(job -> finish(job, fault(job, error)));
    }

    synchronized void close() {
        closed = true;
        fail(job -> true, STOPPED);
        line.clear();
    }

    private void finish(Job job, Reading reading) {
        job.deliver(reading);
        line.remove(job);
        if (!job.isSingle()) {
            line.add(job);
        }
        notifyAll();
    }

    private Reading fault(Job job, String error) {
        return Reading.fault(timeline.now(), shield, serial, Optional.of(job.scale()), error);
    }
}
