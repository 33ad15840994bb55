package org.dmmshield.api;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The last 24 hours of one {@link Use}. Each reading is in {@code earlier} or in {@code latest}, and never in both.
 *
 * @param earlier the readings before the latest, summed up, the oldest first; in the unit of the
 *     {@linkplain Measurement#sensor sensor}, if the use names one
 * @param latest the same as {@link Use#readings}, and so always electrical
 * @param now the time of day when this was taken
 * @param nanos the same moment on the shield's monotonic timeline
 */
public record History(List<Span> earlier, List<Reading> latest, Instant now, long nanos) {
    /** How far back a history goes. */
    public static final Duration LENGTH = Duration.ofHours(24);

    /** Takes unmodifiable copies. */
    public History {
        earlier = List.copyOf(earlier);
        latest = List.copyOf(latest);
    }

    /** Returns a monotonic time by the wall clock as it is now, however that was set in between. */
    public Instant timeOf(long timelineNanos) {
        return now.plusNanos(timelineNanos - nanos);
    }

    /**
     * Consecutive readings of 64 s at most. The four figures have seven digits, and are zero if there is no value.
     *
     * @param from the first reading's monotonic time, in nanoseconds
     * @param to the last one's, to a millisecond
     * @param values how many readings had a value
     * @param minimum the lowest of them
     * @param mean their mean
     * @param maximum the highest
     * @param deviation their standard deviation as a sample; zero for a single value
     * @param overloads how many were an overload, an open input or a broken sensor
     * @param faults how many were a fault
     * @param gap whether the readings paused for unusually long, just before this span or within it
     */
    public record Span(
            long from,
            long to,
            int values,
            double minimum,
            double mean,
            double maximum,
            double deviation,
            int overloads,
            int faults,
            boolean gap) {}
}
