package org.dmmshield.api.calibration;

import java.util.List;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The calibration of one scale. Take {@linkplain Point#of its points} in any order, again if need be, then finish. A
 * refused step leaves the run as it was. One thread at a time may use it, and any may close it.
 */
@ProviderType
public interface CalibrationRun extends AutoCloseable {
    /** Returns the scale. */
    Scale scale();

    /** Returns the points that are accepted so far. */
    List<PointResult> accepted();

    /** Returns the points that still lack a measurement or a reference. */
    List<Point> missing();

    /** Measures the zero point, whose reference is known. */
    PointResult takeZero(Progress progress) throws ShieldException, CalibrationException, InterruptedException;

    /** Measures a point whose reference is given now. */
    PointResult take(Point point, double reference, Unit unit, Progress progress)
            throws ShieldException, CalibrationException, InterruptedException;

    /** Measures a point whose {@link #reference} comes later, and returns the uncalibrated average. */
    double measure(Point point, Progress progress) throws ShieldException, CalibrationException, InterruptedException;

    /** Gives the reference of a point that was measured. */
    PointResult reference(Point point, double reference, Unit unit) throws CalibrationException;

    /** Reads the meter for the run's owner, who would otherwise be turned away like everybody else. */
    Reading read(Measurement measurement) throws CalibrationException, InterruptedException;

    /**
     * Applies the new coefficients as unsaved, and ends the run. {@link CalibrationStore#gainChanges} tells whether they
     * look like a slip.
     */
    CalibrationReport finish() throws ShieldException, CalibrationException;

    /** Returns whether the run goes on, and if so restarts its time-out. */
    boolean renew();

    /** Ends the run, changing nothing that {@link #finish} has not changed. A session keeps the meter. */
    @Override
    void close();
}
