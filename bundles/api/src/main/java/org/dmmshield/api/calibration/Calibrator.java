package org.dmmshield.api.calibration;

import java.time.Duration;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ProviderType;

/** Calibrates one shield's scales. There is one such service per shield, named in {@link Meter#SHIELD}. */
@ProviderType
public interface Calibrator {
    /** A run that is left alone for this long gives the meter back, and forgets its points. */
    Duration TIME_OUT = Duration.ofMinutes(10);

    /**
     * Starts a run, which owns the meter until it is finished or closed. To keep the meter for longer, {@link
     * #openSession}.
     *
     * @throws ShieldException if the meter is missing, another run has it, or the shield is not wired for this function
     */
    CalibrationRun start(Scale scale) throws ShieldException, InterruptedException;

    /**
     * Takes the meter for any number of runs, and keeps it after they end.
     *
     * @throws ShieldException if the meter is missing or reserved, or the board does not answer
     */
    CalibrationSession openSession() throws ShieldException, InterruptedException;
}
