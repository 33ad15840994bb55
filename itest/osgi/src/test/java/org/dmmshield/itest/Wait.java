package org.dmmshield.itest;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Waits on conditions. The deadline is no speed target: it turns a hang into a failure. */
final class Wait {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(5);

    private Wait() {}

    /** Repeats assertions until they hold; past the deadline, their failure is the test's. */
    static void until(Runnable assertions) {
        long end = System.nanoTime() + DEADLINE.toNanos();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError e) {
                if (System.nanoTime() - end > 0 || Thread.currentThread().isInterrupted()) {
                    throw e;
                }
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    static <T> T forValue(String what, Supplier<Optional<T>> source) {
        AtomicReference<T> value = new AtomicReference<>();
        until(() -> value.set(source.get().orElseThrow(() -> new AssertionError("Still waiting for " + what))));
        return value.get();
    }
}
