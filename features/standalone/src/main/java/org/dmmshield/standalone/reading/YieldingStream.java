package org.dmmshield.standalone.reading;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.VirtualTimePacer;
import org.jspecify.annotations.Nullable;

/**
 * The terminal's stream beside the front panel. It pauses while another stream wants another range or rate, since the two
 * would otherwise switch the relays back and forth for as long as both last.
 */
final class YieldingStream implements ReadingStream {
    private static final long LOOK_NANOS = 200_000_000;

    private final Meter meter;
    private final Measurement measurement;
    private final VirtualTimePacer pace;
    private final BooleanSupplier needsPacing;
    private final Consumer<String> notices;
    private final Timeline realTime = new SystemTimeline();
    private @Nullable ReadingStream stream;
    private boolean closed;
    private long earlierReadings;
    private long sequence;

    /** {@code needsPacing} says whether virtual time must be held to the pace of a real meter. */
    YieldingStream(
            Meter meter,
            Timeline meterTime,
            Measurement measurement,
            BooleanSupplier needsPacing,
            Consumer<String> notices) {
        this.meter = meter;
        this.pace = new VirtualTimePacer(meterTime, realTime);
        this.measurement = measurement.by("Terminal");
        this.needsPacing = needsPacing;
        this.notices = notices;
    }

    @Override
    public Optional<Reading> next() throws InterruptedException {
        if (needsPacing.getAsBoolean()) {
            pace.catchUp();
        }
        if (hasRival()) {
            pause();
            earlierReadings = sequence;
            notices.accept("The front panel has the meter. Readings go on here when it stops measuring.");
            while (hasRival()) {
                realTime.sleep(LOOK_NANOS);
            }
        }
        Optional<ReadingStream> open = resume();
        Optional<Reading> reading = open.isPresent() ? pace.next(open.get()) : Optional.empty();
        reading.ifPresent(taken -> sequence = earlierReadings + taken.sequence());
        return reading.map(taken -> taken.numbered(sequence));
    }

    @Override
    public synchronized void close() {
        closed = true;
        pause();
    }

    private synchronized boolean hasRival() {
        return !closed
                && meter.uses().stream()
                        .filter(Use::streaming)
                        .map(Use::measurement)
                        .anyMatch(other -> other.range() != measurement.range() || other.rate() != measurement.rate());
    }

    private synchronized Optional<ReadingStream> resume() {
        if (stream == null && !closed) {
            stream = meter.stream(measurement);
        }
        return Optional.ofNullable(stream);
    }

    private synchronized void pause() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }
}
