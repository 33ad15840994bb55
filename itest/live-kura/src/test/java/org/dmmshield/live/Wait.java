package org.dmmshield.live;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits on conditions. The deadline is no speed target: it turns a hang into a failure. */
final class Wait {
    private Wait() {}

    /** Repeats assertions until they hold. An HTTP error counts as not yet, as Kura's services come and go. */
    static void until(ThrowingRunnable assertions) {
        untilSteady(Duration.ZERO, assertions);
    }

    /** Repeats assertions until they have held for so long without a break. */
    static void untilSteady(Duration time, ThrowingRunnable assertions) {
        Awaitility.await()
                .during(time)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .atMost(Duration.ofSeconds(90))
                .untilAsserted(() -> {
                    try {
                        assertions.run();
                    } catch (IllegalStateException e) {
                        throw new AssertionError(e.getMessage(), e);
                    }
                });
    }
}
