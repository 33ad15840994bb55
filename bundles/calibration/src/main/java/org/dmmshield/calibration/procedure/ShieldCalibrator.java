package org.dmmshield.calibration.procedure;

import java.util.Optional;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationSession;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;

/** Starts runs on the meter that belongs to a store. */
public final class ShieldCalibrator implements Calibrator {
    private final CalibrationStore store;
    private final Meters meters;

    public ShieldCalibrator(CalibrationStore store, Meters meters) {
        this.store = store;
        this.meters = meters;
    }

    @Override
    public CalibrationRun start(Scale scale) throws ShieldException, InterruptedException {
        requireWired(store, scale);
        Meter meter = meter();
        Calibration board = store.refresh();
        Reservation reservation = meter.reserve("a calibration of " + scale, TIME_OUT);
        return new ScaleRun(scale, reservation, reservation::close, store, board);
    }

    @Override
    public CalibrationSession openSession() throws ShieldException, InterruptedException {
        Meter meter = meter();
        // A board that does not answer is no reason to keep the meter from anybody.
        store.refresh();
        return new MeterSession(meter.reserve("a calibration", TIME_OUT), store);
    }

    static void requireWired(CalibrationStore store, Scale scale) throws ShieldException {
        Optional<String> refusal = store.bus().shield().refusal(scale.function());
        if (refusal.isPresent()) {
            throw new ShieldException(refusal.get());
        }
    }

    private Meter meter() throws ShieldException, InterruptedException {
        return meters.await(store.bus().shield().name(), Follower.PATIENCE);
    }
}
