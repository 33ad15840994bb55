package org.dmmshield.live;

import java.io.UncheckedIOException;
import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/**
 * Kura restarts its whole REST API when the panel comes or goes, and requests that are under way get a 500 or a cut-off
 * body. Only here is a lost answer forgiven, so that anywhere else it stays a failure.
 */
final class Reload {
    /** Kura reloads 150 ms after the last change of a resource, so one good answer does not show that it is over. */
    static final Duration QUIET = Duration.ofSeconds(1);

    private Reload() {}

    /**
     * Sends a request that causes a reload, once, and returns when its outcome has held for the quiet time.
     *
     * @param outcome assertions that only read, as they are repeated
     */
    static void across(Runnable request, Duration quiet, ThrowingRunnable outcome) {
        try {
            request.run();
        } catch (UncheckedIOException | Rest.ServerError lost) {
            // Kura may have acted on it all the same, so the outcome decides.
            System.out.println("Not repeated: " + lost.getMessage());
        }
        Wait.untilSteady(quiet, () -> {
            try {
                outcome.run();
            } catch (UncheckedIOException e) {
                throw new AssertionError(e.getMessage(), e);
            }
        });
    }
}
