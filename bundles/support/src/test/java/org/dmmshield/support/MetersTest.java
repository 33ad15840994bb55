package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.Meter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The patience is an hour, so a call that waits when it should not runs into the time-out. */
@Timeout(20)
class MetersTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private final AtomicLong nanos = new AtomicLong();
    private final Meters meters = new Meters(nanos::get);
    private final Meter bench = (Meter) Proxy.newProxyInstance(
            Meter.class.getClassLoader(),
            new Class<?>[] {Meter.class},
            (proxy, method, arguments) -> method.getName().equals("name") ? "bench" : proxy == arguments[0]);

    @Test
    void aShieldThatLeftLongAgoIsNotWaitedFor() {
        meters.add(bench);
        meters.remove(bench);
        nanos.addAndGet(HOUR.toNanos());

        assertThatThrownBy(() -> meters.await("bench", HOUR)).hasMessageStartingWith("No shield is named");
    }

    @Test
    void aShieldThatNeverCameIsWaitedForOnceAndThenAgainWhenItHasBeenBack() throws Exception {
        assertThatThrownBy(() -> meters.await("bench", Duration.ZERO)).hasMessageContaining("bench");
        nanos.addAndGet(HOUR.toNanos());
        assertThatThrownBy(() -> meters.await("bench", HOUR)).hasMessageContaining("bench");

        meters.add(bench);
        meters.remove(bench);
        FutureTask<Meter> waiting = waiting();
        meters.add(bench);

        assertThat(waiting.get()).isSameAs(bench);
    }

    @Test
    void aComponentThatStopsEndsTheWait() {
        FutureTask<Meter> waiting = waiting();

        meters.close();

        assertThatThrownBy(waiting::get).hasMessageContaining("No shield is named");
    }

    private FutureTask<Meter> waiting() {
        FutureTask<Meter> task = new FutureTask<>(() -> meters.await("bench", HOUR));
        Thread thread = new Thread(task);
        thread.start();
        while (!task.isDone() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return task;
    }
}
