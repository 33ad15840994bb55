package org.dmmshield.api.check;

import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.simulation.Simulation;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One check of one shield. It never writes to the EEPROM. One thread at a time may take steps; any thread may ask for
 * the {@link #report}, {@link #renew} or {@link #close}, none of which waits for a step.
 *
 * <p>The probes leave their circuit during a check. Close the run only when they are back, because other users then
 * get readings again.
 */
@ProviderType
public interface CheckRun extends AutoCloseable {
    /**
     * Returns the first step that has no result yet, or nothing when the check is complete. A step that cannot be taken
     * is never returned, and the report has it as skipped with the reason: its function is not allowed on this shield,
     * or the chips do not answer.
     */
    Optional<Step> next();

    /**
     * Takes a step, once its {@linkplain Step#instruction() instruction} has been followed. It blocks for up to half a
     * minute. A step may be taken again, and the new result replaces the old. Trouble with the shield is a result, and
     * never an exception. {@link Step#BACKUP} and {@link Step#CHIPS} are taken first if they have no result yet.
     *
     * @throws ShieldException if the run was closed or has timed out
     */
    StepResult take(Step step, Progress progress) throws ShieldException, InterruptedException;

    /** Leaves a step out, and forgets what it had found. The report names the wires that stay unchecked. */
    StepResult skip(Step step);

    /**
     * Follows a step's instruction on a simulated shield, and marks the report as simulated. Closing the run puts back
     * the signal that was on the probes before.
     */
    void connect(Step step, Simulation simulation);

    /** Returns what has been found so far. It still works after the run has ended. */
    CheckReport report();

    /** Returns whether the run goes on, and if so restarts its time-out. */
    boolean renew();

    /** Gives the meter back. A step that is under way ends with an exception. */
    @Override
    void close();
}
