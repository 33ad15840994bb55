package org.dmmshield.api.calibration;

import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps the meter from its other users for as long as their circuit is off the probes: before, between and after runs.
 * It ends when it is closed, when its meter stops, or when it and its runs were left alone for
 * {@link Calibrator#TIME_OUT}. Any thread may use it.
 */
@ProviderType
public interface CalibrationSession extends AutoCloseable {
    /**
     * Starts a run, and closes the one before it. Finishing or closing this run does not give the meter back.
     *
     * @throws ShieldException if the session has ended, the board does not answer, or the shield is not wired for this
     *     function
     */
    CalibrationRun start(Scale scale) throws ShieldException;

    /**
     * Reads the meter for the session's owner, who would otherwise be turned away like everybody else.
     *
     * @throws CalibrationException if the session has ended
     */
    Reading read(Measurement measurement) throws CalibrationException, InterruptedException;

    /** Returns whether the session still has the meter, and if so restarts its time-out. */
    boolean renew();

    /** Ends any run, and gives the meter back. Call it when the operator says that the circuit is connected again. */
    @Override
    void close();
}
