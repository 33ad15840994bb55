package org.dmmshield.standalone.log;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.board.Timeline;

/** Single readings, for rows that are far apart. The bus and the processor rest between them. */
final class RestingStream implements ReadingStream {
    private final Meter meter;
    private final Timeline timeline;
    private final Measurement measurement;
    private final Duration readingTime;
    private final Supplier<Duration> untilNeeded;
    private long dueFrom;
    private boolean begun;
    private volatile boolean closed;

    /** {@code untilNeeded} says how long after the latest reading another one is needed. */
    RestingStream(
            Meter meter,
            Timeline timeline,
            Measurement measurement,
            Duration readingTime,
            Supplier<Duration> untilNeeded) {
        this.meter = meter;
        this.timeline = timeline;
        this.measurement = measurement;
        this.readingTime = readingTime;
        this.untilNeeded = untilNeeded;
    }

    /** A single reading takes up to twice as long as one of a stream, and longer after a step. */
    static boolean suits(Plan plan) {
        return !plan.needsEveryReading()
                && plan.interval().compareTo(plan.readingTime().multipliedBy(2).plusSeconds(4)) >= 0;
    }

    @Override
    public Optional<Reading> next() throws InterruptedException {
        if (begun) {
            timeline.sleep(dueFrom + untilNeeded.get().minus(readingTime).toNanos() - timeline.nanos());
        }
        if (closed) {
            return Optional.empty();
        }
        Reading reading = meter.read(measurement);
        begun = true;
        dueFrom = reading.nanos().orElseGet(timeline::nanos);
        return Optional.of(reading);
    }

    @Override
    public void close() {
        closed = true;
    }
}
