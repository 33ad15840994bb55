package org.dmmshield.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Use;

/** What a meter's users were given lately, in bounded memory, for those who only watch. {@link Jobs} guards its state. */
final class UseLog {
    private static final class Entry {
        private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
        private final Deque<Reading> readings = new ArrayDeque<>();
        private long sequence;
        private long activeAt = System.nanoTime();

        void add(Reading reading) {
            // Two streams under one name share their conversions.
            if (reading.numbered(sequence).equals(readings.peekLast())) {
                return;
            }
            if (readings.size() == ReadingStream.CAPACITY) {
                readings.removeFirst();
            }
            readings.addLast(reading.numbered(++sequence));
            activeAt = System.nanoTime();
        }
    }

    /** The one that was active last comes last. */
    private final Map<Measurement, Entry> entries = new LinkedHashMap<>();

    /** Lists a user that has no reading yet. */
    void begin(Measurement measurement) {
        touch(measurement);
    }

    void add(Measurement measurement, Reading reading) {
        touch(measurement).add(reading);
    }

    List<Use> list(Predicate<Measurement> streaming) {
        long now = System.nanoTime();
        List<Use> uses = new ArrayList<>();
        entries.forEach((measurement, entry) -> uses.add(
                0,
                new Use(
                        entry.id,
                        measurement,
                        streaming.test(measurement),
                        Duration.ofNanos(now - entry.activeAt),
                        List.copyOf(entry.readings))));
        return List.copyOf(uses);
    }

    private Entry touch(Measurement measurement) {
        Entry entry = Objects.requireNonNullElseGet(entries.remove(measurement), Entry::new);
        entries.put(measurement, entry);
        if (entries.size() > Use.REMEMBERED) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}
