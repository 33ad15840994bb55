package org.dmmshield.calibration.procedure;

import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationSession;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.jspecify.annotations.Nullable;

/** One reservation of the meter, lent to one run after another. */
final class MeterSession implements CalibrationSession {
    private static final String ENDED = "The calibration has ended: its meter stopped, or it was left alone for "
            + Calibrator.TIME_OUT.toMinutes() + " minutes. Start again.";

    private final Reservation meter;
    private final CalibrationStore store;
    private @Nullable CalibrationRun run;

    MeterSession(Reservation meter, CalibrationStore store) {
        this.meter = meter;
        this.store = store;
    }

    @Override
    public synchronized CalibrationRun start(Scale scale) throws ShieldException {
        if (!renew()) {
            throw new ShieldException(ENDED);
        }
        ShieldCalibrator.requireWired(store, scale);
        CalibrationRun next = new ScaleRun(scale, meter, () -> {}, store, store.refresh());
        if (run != null) {
            run.close();
        }
        run = next;
        return next;
    }

    @Override
    public Reading read(Measurement measurement) throws CalibrationException, InterruptedException {
        if (!renew()) {
            throw new CalibrationException(ENDED);
        }
        return Sampler.one(meter, measurement);
    }

    @Override
    public boolean renew() {
        return meter.renew();
    }

    @Override
    public void close() {
        meter.close();
    }
}
