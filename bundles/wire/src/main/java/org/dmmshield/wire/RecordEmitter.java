package org.dmmshield.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.dmmshield.api.Reading;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The records of one wire component, measured and emitted on a worker, so that no caller ever waits for the meter. */
final class RecordEmitter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RecordEmitter.class);

    private final Meters meters;
    private final Consumer<Map<String, Object>> sink;
    private final Duration patience;
    private final Triggers triggers = new Triggers();
    private final AtomicLong sequence = new AtomicLong();
    private @Nullable Emission shift;

    RecordEmitter(Meters meters, Consumer<Map<String, Object>> sink, Duration patience) {
        this.meters = meters;
        this.sink = sink;
        this.patience = patience;
    }

    void trigger() {
        triggers.add();
    }

    /** Applies settings. Kura repeats unchanged ones, and those disturb nothing. */
    synchronized void configure(Settings settings) {
        Plan plan = Plan.from(settings);
        if (shift != null && shift.plan.equals(plan)) {
            return;
        }
        Optional<Emission> ended = Optional.ofNullable(shift);
        close();
        String name = Texts.oneLine(settings.componentName());
        if (plan.measurement().isEmpty()) {
            LOG.error("Wire component {}: {}", name, plan.error());
        }
        shift = new Emission(name, plan, ended.flatMap(Emission::unfinishedWindow));
        shift.worker.start();
    }

    @Override
    public synchronized void close() {
        if (shift != null) {
            shift.worker.stop();
            if (shift.plan.mode() == Plan.Mode.STREAM) {
                triggers.clear();
            }
            shift = null;
        }
    }

    /** The work under one set of settings. */
    private final class Emission {
        private final String name;
        private final Plan plan;
        private final boolean triggered;
        private final Worker worker;
        private final long sequenceBefore = sequence.get();
        private final Analyzer analyzer;
        private long records;
        private long merged;
        private long faults;

        /** The record that the settings before left behind goes out first, so that no caller runs downstream code. */
        Emission(String name, Plan plan, Optional<Map<String, Object>> leftBehind) {
            this.name = name;
            this.plan = plan;
            triggered = plan.mode() == Plan.Mode.TRIGGERED;
            analyzer = new Analyzer(plan.analysis());
            worker = new Worker("DMM Shield wire " + name, () -> work(leftBehind));
        }

        private void work(Optional<Map<String, Object>> leftBehind) throws InterruptedException {
            if (leftBehind.isPresent()) {
                emit(leftBehind.get(), () -> {});
            }
            if (plan.measurement().isEmpty()) {
                emitFrom(this::badSettings, () -> {
                    new SystemTimeline().sleep(patience.toNanos());
                    return badSettings();
                });
            } else {
                try (Follower follower = new Follower(
                        meters, plan.shield(), plan.measurement().get().by("Wire component " + name), patience)) {
                    emitFrom(follower::read, follower::next);
                }
            }
        }

        private void emitFrom(Source onTrigger, Source streaming) throws InterruptedException {
            while (true) {
                if (!triggered) {
                    answer(streaming.take(), 0);
                } else if (plan.analysis().total().isEmpty()) {
                    long waiting = triggers.await();
                    answer(onTrigger.take(), waiting);
                } else {
                    // A total needs the conversions between the envelopes too.
                    long waiting = triggers.pending();
                    answer(streaming.take(), waiting);
                }
            }
        }

        private void answer(Reading reading, long envelopes) throws InterruptedException {
            Optional<Map<String, Object>> fields = analyze(reading, envelopes);
            if (fields.isPresent()) {
                emit(fields.get(), () -> triggers.served(envelopes));
            } else {
                triggers.served(envelopes);
            }
        }

        private synchronized Optional<Map<String, Object>> analyze(Reading reading, long envelopes) {
            if (triggered && envelopes == 0) {
                analyzer.skip(reading);
                return Optional.empty();
            }
            merged += Math.max(0, envelopes - 1);
            return analyzer.accept(reading).map(this::fields);
        }

        private synchronized Optional<Map<String, Object>> unfinishedWindow() {
            return analyzer.finish().map(this::fields);
        }

        private Map<String, Object> fields(Result result) {
            Map<String, Object> fields = new LinkedHashMap<>(result.fields());
            long number = triggered ? ++records : result.reading().sequence();
            // Each shift counts from 1, and the component counts on.
            fields.put("sequence", sequence.accumulateAndGet(sequenceBefore + number, Math::max));
            if (merged > 0) {
                fields.put("merged", merged);
            }
            merged = 0;
            return fields;
        }

        private Reading badSettings() {
            return Reading.fault(Instant.now(), plan.shield(), Optional.empty(), Optional.empty(), plan.error())
                    .at(System.nanoTime())
                    .numbered(++faults);
        }

        private void emit(Map<String, Object> fields, Runnable served) throws InterruptedException {
            worker.deliver(() -> {
                // Not earlier: envelopes that a stopped shift has not answered are left to the next.
                served.run();
                sink.accept(fields);
            });
        }
    }

    private interface Source {
        Reading take() throws InterruptedException;
    }
}
