package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.time.Duration;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.VirtualTimePacer;
import org.dmmshield.support.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The panel's own stream on one meter, which all pages share. It only keeps the meter going: pages get its readings as they
 * get everybody's, from {@link Meter#uses}.
 */
final class PanelMeasurement {
    /** A browser lets a page in the background ask about once a minute. */
    static final Duration UNWATCHED = Duration.ofSeconds(90);

    private static final String USER = "Front panel";

    private record Shift(Measurement measurement, ReadingStream stream, Worker worker) {}

    private final Meter meter;
    private final Timeline realTime;
    private volatile long watchedAt;
    private @Nullable Shift shift;
    private boolean closed;

    PanelMeasurement(Meter meter, Timeline realTime) {
        this.meter = meter;
        this.realTime = realTime;
    }

    /** Starts, in place of any earlier choice. A meter in virtual time is held to the pace of a real one. */
    synchronized void start(Measurement wanted, Timeline meterTime) {
        if (closed) {
            throw new HttpRefusal(HTTP_NOT_FOUND, "The shield has just gone.");
        }
        stop();
        watched();
        Measurement measurement = wanted.by(USER);
        ReadingStream stream = meter.stream(measurement);
        shift = new Shift(
                measurement,
                stream,
                new Worker(
                        "DMM Shield panel " + meter.name(),
                        () -> drain(stream, new VirtualTimePacer(meterTime, realTime))));
        shift.worker().start();
    }

    void watched() {
        watchedAt = realTime.nanos();
    }

    synchronized boolean owns(Use use) {
        return shift != null && use.streaming() && use.measurement().equals(shift.measurement());
    }

    synchronized void stop() {
        if (shift != null) {
            shift.stream().close();
            shift.worker().stop();
            shift = null;
        }
    }

    synchronized void close() {
        closed = true;
        stop();
    }

    private void drain(ReadingStream stream, VirtualTimePacer pace) throws InterruptedException {
        try (stream) {
            while (realTime.nanos() - watchedAt < UNWATCHED.toNanos()
                    && pace.next(stream).isPresent()) {
                pace.catchUp();
            }
        }
    }
}
