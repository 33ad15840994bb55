package org.dmmshield.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.History;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Use;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.check.Checker;
import org.dmmshield.support.Worker;

/** One shield's meter, with its worker thread. */
public final class ShieldMeter implements Meter, AutoCloseable {
    /** Several times the longest step of a healthy worker. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final String name;
    private final MeterHealth health;
    private final Jobs jobs;
    private final Checker checker;
    private final Worker worker;

    private ShieldMeter(CalibrationStore store, Duration patience) {
        name = store.bus().shield().name();
        Hy3131 chip = new Hy3131(store.bus());
        health = new MeterHealth(store, chip);
        jobs = new Jobs(store.bus().shield(), store.bus().timeline(), patience, health);
        ConverterLock lock = new ConverterLock();
        checker = new MeterChecker(store, chip, jobs, lock, patience, health);
        worker = new Worker("DMM Shield meter " + name, new MeterLoop(store, chip, jobs, lock, health));
    }

    /** Starts a meter on the store's bus. It returns without waiting for the hardware. */
    public static ShieldMeter start(CalibrationStore store) {
        return start(store, PATIENCE);
    }

    static ShieldMeter start(CalibrationStore store, Duration patience) {
        ShieldMeter meter = new ShieldMeter(store, patience);
        meter.worker.start();
        return meter;
    }

    /** Returns the checker of this meter's shield, which stops with it. */
    public Checker checker() {
        return checker;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Reading read(Measurement measurement) throws InterruptedException {
        Job job = jobs.add(measurement, true, Optional.empty());
        try {
            return jobs.await(job).orElseThrow();
        } finally {
            jobs.cancel(job);
        }
    }

    @Override
    public List<Reading> scan(List<Measurement> measurements) throws InterruptedException {
        Map<Measurement, Reading> readings = new HashMap<>();
        List<Measurement> left = new ArrayList<>(new LinkedHashSet<>(measurements));
        while (!left.isEmpty()) {
            // Chosen anew each time: an automatic range or another user may have moved a relay.
            Measurement next = Collections.min(left, ScanOrder.from(jobs.lastScale()));
            left.remove(next);
            readings.put(next, read(next));
        }
        return measurements.stream().map(readings::get).toList();
    }

    @Override
    public ReadingStream stream(Measurement measurement) {
        return streamOf(jobs.add(measurement, false, Optional.empty()));
    }

    @Override
    public Health health() {
        return health.now();
    }

    @Override
    public List<Use> uses() {
        return jobs.uses();
    }

    @Override
    public Optional<History> history(String use) {
        return jobs.history(use);
    }

    @Override
    public Reservation reserve(String purpose, Duration timeOut) throws ShieldException {
        Lease lease = jobs.reserve(purpose, timeOut);
        return new Reservation() {
            @Override
            public ReadingStream stream(Measurement measurement) {
                return streamOf(jobs.add(measurement, false, Optional.of(lease)));
            }

            @Override
            public boolean renew() {
                return jobs.renew(lease);
            }

            @Override
            public void close() {
                jobs.release(lease);
            }
        };
    }

    private ReadingStream streamOf(Job job) {
        return new ReadingStream() {
            @Override
            public Optional<Reading> next() throws InterruptedException {
                return jobs.await(job);
            }

            @Override
            public void close() {
                jobs.cancel(job);
            }
        };
    }

    /** Gives every waiting user a fault, and ends the worker. */
    @Override
    public void close() {
        jobs.close();
        worker.stop();
    }
}
