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
        close();
        String name = Texts.oneLine(settings.componentName());
        if (plan.measurement().isEmpty()) {
            LOG.error("Wire component {}: {}", name, plan.error());
        }
        shift = new Emission(name, plan);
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
        private final Worker worker;
        private long faults;

        Emission(String name, Plan plan) {
            this.name = name;

            this.plan = plan;
            worker = new Worker("DMM Shield wire " + name, this::work);
        }

        private void work() throws InterruptedException {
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
            Analyzer analyzer = new Analyzer(plan.analysis());
            boolean triggered = plan.mode() == Plan.Mode.TRIGGERED;
            long merged = 0;
            long before = sequence.get();
            while (true) {
                long waiting = triggered ? triggers.await() : 1;
                Optional<Result> result = analyzer.accept((triggered ? onTrigger : streaming).take());
                Runnable served = () -> triggers.served(triggered ? waiting : 0);
                merged += waiting - 1;
                if (result.isEmpty()) {
                    served.run();
                } else {
                    Map<String, Object> fields =
                            new LinkedHashMap<>(result.get().fields());
                    // Each shift counts from 1, and the component counts on.
                    fields.put(
                            "sequence",
                            sequence.accumulateAndGet(
                                    before + result.get().reading().sequence(), Math::max));
                    if (merged > 0) {
                        fields.put("merged", merged);
                    }
                    merged = 0;
                    emit(fields, served);
                }
            }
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
