package org.dmmshield.support;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.ShieldException;
import org.jspecify.annotations.Nullable;

/**
 * Readings of a shield by its name, across the comings and goings of its meter. A single reading waits out a short
 * absence, and a stream skips a sequence number for it. A longer one is a fault like any other. For one thread.
 */
public final class Follower implements AutoCloseable {
    /** Long enough for a bundle update. It also paces the faults of a stream that has no meter. */
    public static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Meters meters;
    private final String shield;
    private final Measurement measurement;
    private final Duration patience;
    private long sequence;
    private @Nullable ReadingStream stream;
    private @Nullable Meter streaming;
    private long lastInStream;
    private boolean gap;
    private boolean absent;

    public Follower(Meters meters, String shield, Measurement measurement, Duration patience) {
        this.meters = meters;
        this.shield = shield;
        this.measurement = measurement;
        this.patience = patience;
    }

    /** Takes a single reading. */
    public Reading read() throws InterruptedException {
        try {
            return meters.scan(shield, List.of(measurement), patience).get(0).numbered(++sequence);
        } catch (ShieldException e) {
            return absent(e);
        }
    }

    /** Returns the next reading of a stream, which starts at the first call. */
    public Reading next() throws InterruptedException {
        if (absent) {
            meters.pause(shield, patience);
            absent = false;
        }
        try {
            while (true) {
                if (stream == null || streaming == null) {
                    streaming = meters.awaitFor(measurement.user(), shield, patience);
                    stream = streaming.stream(measurement);
                    lastInStream = 0;
                }
                Optional<Reading> reading = stream.next();
                if (reading.isPresent() && !meters.isFaultOfWithdrawn(streaming, reading.get())) {
                    long step = reading.get().sequence() - lastInStream;
                    lastInStream += step;
                    sequence += gap ? step + 1 : step;
                    gap = false;
                    return reading.get().numbered(sequence);
                }
                gap = sequence > 0;
                close();
            }
        } catch (ShieldException e) {
            gap = false;
            absent = true;
            return absent(e);
        }
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
            stream = null;
            streaming = null;
        }
    }

    private Reading absent(ShieldException cause) {
        return Reading.fault(
                        Instant.now(), shield, Optional.empty(), Optional.empty(), String.valueOf(cause.getMessage()))
                .at(System.nanoTime())
                .numbered(++sequence);
    }
}
