package org.dmmshield.standalone.log;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Repeats a task in real time, on a thread of its own. */
final class Ticker implements AutoCloseable {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "DMM Shield log");
        daemon.setDaemon(true);
        return daemon;
    });
    private final Future<?> ticks;

    Ticker(Duration period, Runnable task) {
        ticks = thread.scheduleWithFixedDelay(task, period.toNanos(), period.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        ticks.cancel(false);
        thread.shutdown();
    }
}
