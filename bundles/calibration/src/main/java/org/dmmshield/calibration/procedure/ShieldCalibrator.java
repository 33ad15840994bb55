package org.dmmshield.calibration.procedure;

import java.util.Optional;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationRun;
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
        Optional<String> refusal = store.bus().shield().refusal(scale.function());
        if (refusal.isPresent()) {
            throw new ShieldException(refusal.get());
        }
        Meter meter = meters.await(store.bus().shield().name(), Follower.PATIENCE);
        Optional<String> serial = store.refresh().serial();
        return new ScaleRun(scale, meter.reserve("a calibration of " + scale, TIME_OUT), store, serial);
    }
}
