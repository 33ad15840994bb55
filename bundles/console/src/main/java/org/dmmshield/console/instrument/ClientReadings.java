package org.dmmshield.console.instrument;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.support.Follower;

/** Consecutive readings for a client, even while its own run of calibration has the meter. For one thread. */
public final class ClientReadings implements AutoCloseable {
    private final Measurement measurement;
    private final Follower follower;
    private final ClientCalibration calibrating;

    ClientReadings(Measurement measurement, Follower follower, ClientCalibration calibrating) {
        this.measurement = measurement;
        this.follower = follower;
        this.calibrating = calibrating;
    }

    public Reading next() throws InterruptedException {
        Optional<Reading> inRun = calibrating.read(measurement);
        if (inRun.isEmpty()) {
            return follower.next();
        }
        follower.close();
        return inRun.get();
    }

    /** Leaves the meter to others. The next reading is of the input as it is by then. */
    void pause() {
        follower.close();
    }

    @Override
    public void close() {
        follower.close();
    }
}
