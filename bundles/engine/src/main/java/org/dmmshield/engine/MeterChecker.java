package org.dmmshield.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Step;
import org.dmmshield.engine.check.Access;
import org.dmmshield.engine.check.BoardCheck;
import org.dmmshield.engine.check.Converter;

/**
 * Starts checks on a meter's converter.
 *
 * @param patience how long a step waits for the meter's worker to let go
 */
record MeterChecker(
        CalibrationStore store, Hy3131 chip, Jobs jobs, ConverterLock lock, Duration patience, MeterHealth health)
        implements Checker {
    @Override
    public CheckRun start() throws ShieldException {
        Lease lease = jobs.reserve("a check of the board", TIME_OUT);
        return run(() -> jobs.renew(lease), () -> jobs.release(lease));
    }

    /** The probes stay where they are, so it reserves nothing: other users wait for it, and get no fault. */
    @Override
    public CheckReport selfTest() throws ShieldException, InterruptedException {
        jobs.requireFree();
        try (CheckRun run = run(jobs::isFree, () -> {})) {
            for (Step step : Step.values()) {
                if (step.instruction().isEmpty()) {
                    run.take(step, Progress.NONE);
                }
            }
            return run.report();
        }
    }

    private CheckRun run(BooleanSupplier renewal, Runnable end) {
        return new BoardCheck(store, new Access() {
            @Override
            public Converter borrow() throws ShieldException, InterruptedException {
                if (!lock.tryBorrow(patience)) {
                    throw new ShieldException(Jobs.STUCK);
                }
                return new LentConverter(chip, store.bus().timeline(), lock, renewal);
            }

            @Override
            public boolean renew() {
                return renewal.getAsBoolean();
            }

            @Override
            public void record(CheckReport report) {
                health.checked(report);
            }

            @Override
            public void close() {
                end.run();
            }
        });
    }
}
