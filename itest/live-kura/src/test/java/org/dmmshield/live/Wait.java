package org.dmmshield.live;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits on conditions. The deadline is no speed target: it turns a hang into a failure. */
final class Wait {
    private Wait() {}

    /** Repeats assertions until they hold. A request that fails is repeated too, as Kura's services come and go. */
    static void until(ThrowingRunnable assertions) {
        Awaitility.await()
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
