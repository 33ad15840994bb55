package org.dmmshield.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Readings as the meter takes them. A consumer that falls more than {@value #CAPACITY} behind loses the oldest, sees
 * the gap in {@link Reading#sequence()}, and delays nobody else.
 */
@ProviderType
public interface ReadingStream extends AutoCloseable {
    /** How many readings wait for a slow consumer. */
    int CAPACITY = 256;

    /**
     * Waits for the next reading. The result is empty once the stream is closed, or once the meter has stopped and its
     * last fault has been taken.
     */
    Optional<Reading> next() throws InterruptedException;

    /** Ends the stream, and releases a thread that waits in {@link #next()}. */
    @Override
    void close();
}
