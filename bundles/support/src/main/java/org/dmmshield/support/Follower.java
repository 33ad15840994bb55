package org.dmmshield.support;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.ShieldException;
import org.jspecify.annotations.Nullable;

/**
 * Readings of a shield by its name, across the comings and goings of its meter. An absent meter is a fault like any
 * other, and the sequence goes on counting. For one thread.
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
    private long lastInStream;

    public Follower(Meters meters, String shield, Measurement measurement, Duration patience) {
        this.meters = meters;
        this.shield = shield;
        this.measurement = measurement;
        this.patience = patience;
    }

    /** Takes a single reading. */
    public Reading read() throws InterruptedException {
        try {
            return meters.await(shield, patience).read(measurement).numbered(++sequence);
        } catch (ShieldException e) {
            return absent(e);
        }
    }

    /** Returns the next reading of a stream, which starts at the first call. */
    public Reading next() throws InterruptedException {
        try {
            while (true) {
                if (stream == null) {
                    stream = meters.await(shield, patience).stream(measurement);
                    lastInStream = 0;
                }
                Optional<Reading> reading = stream.next();
                if (reading.isPresent()) {
                    long step = reading.get().sequence() - lastInStream;
                    lastInStream += step;
                    sequence += step;
                    return reading.get().numbered(sequence);
                }
                close();
            }
        } catch (ShieldException e) {
            return absent(e);
        }
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }

    private Reading absent(ShieldException cause) {
        return Reading.fault(
                        Instant.now(), shield, Optional.empty(), Optional.empty(), String.valueOf(cause.getMessage()))
                .at(System.nanoTime())
                .numbered(++sequence);
    }
}
