package org.dmmshield.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.dmmshield.api.History;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Use;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.board.Timeline;

/** What a meter's users were given in the last day, in bounded memory, for those who only watch. {@link Jobs} guards it. */
final class UseLog {
    /** So many of the latest users are never forgotten, which gives a new one the time to become a long-running one. */
    private static final int LATEST_KEPT = 8;

    private static final class Entry {
        private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
        private final Measurement measurement;
        private final RecentReadings latest = new RecentReadings();
        private final SpanLog earlier = new SpanLog();
        private final Analyzer analyzer;
        private final long firstAt;
        private long lastAt;

        /** In real time, unlike the two above. */
        private long activeAt = System.nanoTime();

        Entry(Measurement measurement, long now) {
            this.measurement = measurement;
            analyzer = new Analyzer(
                    measurement.sensor().map(Analysis.PLAIN::through).orElse(Analysis.PLAIN));
            firstAt = now;
        }

        void add(Reading reading) {
            // Two streams under one name share their conversions.
            if (!latest.endsWith(reading)) {
                // Converted one by one: a span of ohms could tell neither a broken sensor nor a curve's mean.
                latest.add(reading)
                        .flatMap(analyzer::accept)
                        .map(Result::reading)
                        .ifPresent(earlier::add);
                activeAt = System.nanoTime();
            }
        }

        /** Returns how much of the last day lies between its first and its last activity; negative if it ended before. */
        long coverage(long now) {
            return Math.min(lastAt - firstAt, History.LENGTH.toNanos() - (now - lastAt));
        }
    }

    private final Timeline timeline;
    private final Predicate<Measurement> streaming;

    /** The one that was active last comes last. */
    private final Map<Measurement, Entry> entries = new LinkedHashMap<>();

    UseLog(Timeline timeline, Predicate<Measurement> streaming) {
        this.timeline = timeline;
        this.streaming = streaming;
    }

    /** Lists a user that has no reading yet. */
    void begin(Measurement measurement) {
        touch(measurement);
    }

    void add(Measurement measurement, Reading reading) {
        touch(measurement).add(reading);
    }

    List<Use> list() {
        long now = System.nanoTime();
        List<Use> uses = new ArrayList<>();
        entries.forEach((measurement, entry) -> uses.add(
                0,
                new Use(
                        entry.id,
                        measurement,
                        streaming.test(measurement),
                        Duration.ofNanos(now - entry.activeAt),
                        entry.latest.list())));
        return List.copyOf(uses);
    }

    Optional<History> history(String id) {
        long now = timeline.nanos();
        return entries.values().stream()
                .filter(entry -> entry.id.equals(id))
                .findFirst()
                .map(entry -> new History(entry.earlier.list(now), entry.latest.list(), timeline.now(), now));
    }

    private Entry touch(Measurement measurement) {
        long now = timeline.nanos();
        Entry entry = Objects.requireNonNullElseGet(entries.remove(measurement), () -> new Entry(measurement, now));
        entry.lastAt = now;
        entries.put(measurement, entry);
        if (entries.size() > Use.REMEMBERED) {
            forgetOne(now);
        }
        return entry;
    }

    /** The use with the least to show goes, and one with an open stream only if there is no other. */
    private void forgetOne(long now) {
        entries.values().stream()
                .limit(entries.size() - LATEST_KEPT)
                .min(Comparator.<Entry, Boolean>comparing(entry -> streaming.test(entry.measurement))
                        .thenComparingLong(entry -> entry.coverage(now)))
                .ifPresent(entry -> entries.remove(entry.measurement));
    }
}
