package org.dmmshield.engine;

import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;

/** One use's last readings, numbered from 1. They lie in arrays, since as objects they take five times the memory. */
final class RecentReadings {
    private static final int CAPACITY = ReadingStream.CAPACITY;

    private final long[] epochSeconds = new long[CAPACITY];
    private final int[] nanosOfSecond = new int[CAPACITY];
    private final long[] nanos = new long[CAPACITY];
    private final double[] values = new double[CAPACITY];
    private final double[] uncertainties = new double[CAPACITY];

    /** Each reading with its numbers at zero. Equal ones are one object. */
    private final List<Reading> patterns = new ArrayList<>();

    private long count;

    boolean endsWith(Reading reading) {
        return count > 0 && get(count).equals(reading.numbered(count));
    }

    /** Returns the reading that had to make room, if one did. */
    Optional<Reading> add(Reading reading) {
        Optional<Reading> oldest = count < CAPACITY ? Optional.empty() : Optional.of(get(count - CAPACITY + 1));
        int slot = slot(++count);
        Instant time = reading.time();
        epochSeconds[slot] = time.getEpochSecond();
        nanosOfSecond[slot] = time.get(ChronoField.NANO_OF_SECOND);
        nanos[slot] = reading.nanos().orElseThrow();
        values[slot] = reading.value().orElse(0);
        uncertainties[slot] = reading.uncertainty().orElse(0);
        Reading pattern = withNumbers(reading, Instant.EPOCH, 0, 0, 0, 0);
        int known = patterns.indexOf(pattern);
        Reading shared = known < 0 ? pattern : patterns.get(known);
        if (oldest.isEmpty()) {
            patterns.add(shared);
        } else {
            patterns.set(slot, shared);
        }
        return oldest;
    }

    /** Returns them, the oldest first. */
    List<Reading> list() {
        return LongStream.rangeClosed(Math.max(1, count - CAPACITY + 1), count)
                .mapToObj(this::get)
                .toList();
    }

    private Reading get(long sequence) {
        int slot = slot(sequence);
        Instant time = Instant.ofEpochSecond(epochSeconds[slot], nanosOfSecond[slot]);
        return withNumbers(patterns.get(slot), time, sequence, nanos[slot], values[slot], uncertainties[slot]);
    }

    private static int slot(long sequence) {
        return (int) ((sequence - 1) % CAPACITY);
    }

    private static Reading withNumbers(
            Reading pattern, Instant time, long sequence, long nanos, double value, double uncertainty) {
        return new Reading(
                time,
                sequence,
                pattern.shield(),
                pattern.serial(),
                pattern.scale(),
                pattern.status(),
                pattern.value().isPresent() ? OptionalDouble.of(value) : OptionalDouble.empty(),
                pattern.negative(),
                pattern.uncertainty().isPresent() ? OptionalDouble.of(uncertainty) : OptionalDouble.empty(),
                pattern.calibration(),
                pattern.error(),
                OptionalLong.of(nanos));
    }
}
