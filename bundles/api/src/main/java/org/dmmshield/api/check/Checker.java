package org.dmmshield.api.check;

import java.time.Duration;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Checks one shield and its wiring. There is one such service per shield, named in {@link Meter#SHIELD}. It is there
 * whether or not the shield answers.
 *
 * <pre>{@code
 * try (CheckRun run = checker.start()) {
 *     for (Optional<Step> next = run.next(); next.isPresent(); next = run.next()) {
 *         next.get().instruction().ifPresent(operator::showAndWait);
 *         run.take(next.get(), Progress.NONE);
 *     }
 *     System.out.print(run.report().text());
 * }
 * }</pre>
 */
@ProviderType
public interface Checker {
    /** A run that is left alone for this long gives the meter back. */
    Duration TIME_OUT = Duration.ofMinutes(10);

    /**
     * Starts a check, which owns the meter until it is closed or times out. It touches nothing before its first step.
     *
     * @throws ShieldException if somebody else has reserved the meter, or it has stopped
     */
    CheckRun start() throws ShieldException;

    /**
     * Takes the steps that need no person, in a few seconds. They move no relay, so the probes may stay in their circuit,
     * and the meter's other users only wait. A sound shield gets {@link Verdict#INCOMPLETE}.
     *
     * @throws ShieldException as {@link #start} does
     */
    CheckReport selfTest() throws ShieldException, InterruptedException;
}
