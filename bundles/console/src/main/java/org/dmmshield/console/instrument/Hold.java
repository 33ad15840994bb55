package org.dmmshield.console.instrument;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationSession;
import org.dmmshield.api.calibration.Calibrator;
import org.jspecify.annotations.Nullable;

/** A client's claim on the meter while the circuit is off the probes. Without one, each run takes the meter itself. */
final class Hold {
    private final Instrument instrument;
    private volatile @Nullable CalibrationSession session;

    Hold(Instrument instrument) {
        this.instrument = instrument;
    }

    /** Returns whether the client has the meter, and if so restarts the time-out. */
    boolean renew() {
        CalibrationSession open = session;
        return open != null && open.renew();
    }

    void take() throws CommandRefusal, ShieldException, InterruptedException {
        session = calibrator().openSession();
    }

    /** Any thread may call it. */
    void release() {
        CalibrationSession open = session;
        session = null;
        if (open != null) {
            open.close();
        }
    }

    CalibrationRun start(Scale scale) throws CommandRefusal, ShieldException, InterruptedException {
        CalibrationSession open = session;
        if (open == null) {
            return calibrator().start(scale);
        }
        if (!open.renew()) {
            // The start below says that it has lapsed, and once is enough.
            release();
        }
        return open.start(scale);
    }

    Optional<Reading> read(Measurement measurement) throws CalibrationException, InterruptedException {
        CalibrationSession open = session;
        return open == null ? Optional.empty() : Optional.of(open.read(measurement));
    }

    private Calibrator calibrator() throws CommandRefusal {
        return instrument.shields().get(Calibrator.class, instrument.name());
    }
}
