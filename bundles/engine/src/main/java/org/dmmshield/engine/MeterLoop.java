package org.dmmshield.engine;

import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.engine.check.Diagnosis;
import org.dmmshield.support.Worker;
import org.jspecify.annotations.Nullable;

/** What a meter's worker thread does: one conversion at a time, on the scale that is wanted next. */
final class MeterLoop implements Worker.Task {
    private static final long PAUSE_SLICE_NANOS = 100_000_000;

    /** A single reading waits this long for the next attempt; past that, it gets the standing fault. */
    private static final long WORTH_WAITING_NANOS = 1_000_000_000;

    private final CalibrationStore store;
    private final Jobs jobs;
    private final Timeline timeline;
    private final Hy3131 chip;
    private final ConverterLock lock;
    private final MeterHealth health;
    private final StandingFault trouble;
    private final RelayWear wear;
    private final RetryWatch retries;

    private @Nullable Run run;
    private long runs;

    /** Until the board has answered once, it is tried even without users, so that the log names a wiring mistake. */
    private boolean greeted;

    /** Whether both chips have answered since the start or the last fault. Until then, no scale is set. */
    private boolean wiresWork;

    MeterLoop(CalibrationStore store, Hy3131 chip, Jobs jobs, ConverterLock lock, MeterHealth health) {
        this.health = health;
        this.store = store;
        this.jobs = jobs;
        this.lock = lock;
        timeline = store.bus().timeline();
        this.chip = chip;
        retries = new RetryWatch(store.bus().shield().name(), timeline);
        trouble = health.fault();
        wear = new RelayWear(store.bus().shield().name(), timeline);
        greeted = timeline.isVirtual();
    }

    @Override
    public void run() throws InterruptedException {
        try {
            measure();
        } finally {
            health.write();
        }
    }

    private void measure() throws InterruptedException {
        while (!Thread.interrupted()) {
            if (greeted) {
                jobs.awaitWork();
            }
            try {
                takeTurn(jobs.wanted());
            } catch (ShieldException | RuntimeException | Error e) {
                // Even an Error: nothing would restart this thread, and it runs unattended.
                if (Thread.interrupted()) {
                    return;
                }
                run = null;
                wiresWork = false;
                trouble.failed(e);
                jobs.fail(job -> true, trouble.error());
            }
        }
    }

    private void takeTurn(Optional<Setting> wanted) throws ShieldException, InterruptedException {
        if (!lock.tryTake()) {
            return;
        }
        try {
            if (lock.wasBorrowed()) {
                // What was wanted before the wait may be refused by now.
                run = null;
                wiresWork = false;
            } else {
                step(wanted);
            }
        } catch (ShieldException e) {
            throw wiresWork ? explained(e) : e;
        } finally {
            lock.release();
        }
    }

    /** Returns a fault that names the wires to check, if the wires explain this one. */
    private ShieldException explained(ShieldException fault) {
        try {
            return Diagnosis.of(store.bus())
                    .fault()
                    .map(message -> new ShieldException(message, fault))
                    .orElse(fault);
        } catch (ShieldException pinsFailed) {
            return fault;
        }
    }

    /** A miswired EEPROM could take the frames that set a scale for a write, so the diagnosis goes first. */
    private void requireWires() throws ShieldException {
        if (!wiresWork) {
            Optional<String> fault = Diagnosis.of(store.bus()).fault();
            if (fault.isPresent()) {
                throw new ShieldException(fault.get());
            }
            wiresWork = true;
        }
    }

    private void step(Optional<Setting> wanted) throws ShieldException, InterruptedException {
        long pause = trouble.nanosToRetry();
        if (pause > 0) {
            timeline.sleep(Math.min(pause, PAUSE_SLICE_NANOS));
            if (pause > WORTH_WAITING_NANOS) {
                jobs.fail(Job::isSingle, trouble.error());
            }
        } else if (wanted.isPresent()) {
            requireWires();
            convert(wanted.get());
        } else if (!greeted) {
            requireWires();
            store.refresh();
            greeted = true;
            trouble.worked();
        } else {
            // All who wait are being turned away.
            timeline.sleep(PAUSE_SLICE_NANOS);
        }
    }

    private void convert(Setting setting) throws ShieldException, InterruptedException {
        if (run == null || !run.setting().equals(setting)) {
            run = new Run(chip, store, setting, ++runs);
            wear.note(setting.scale());
            health.scaleSet();
            greeted = true;
        }
        Conversion conversion = run.next();
        if (conversion.settled()) {
            trouble.worked();
        }
        retries.note(chip.retries());
        jobs.offer(conversion);
        health.converted(setting.scale());
    }
}
