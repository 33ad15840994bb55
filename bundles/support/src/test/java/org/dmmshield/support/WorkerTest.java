package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WorkerTest {
    private Worker worker;

    @Test
    void stopEndsAWaitingTask() throws Exception {
        CompletableFuture<Thread> running = new CompletableFuture<>();
        worker = new Worker("test worker", () -> {
            running.complete(Thread.currentThread());
            new CountDownLatch(1).await();
        });
        worker.start();
        Thread thread = running.get();

        worker.stop();
        thread.join();

        assertThat(thread.getName()).isEqualTo("test worker");
    }

    @Test
    void foreignCodeIsNeitherInterruptedNorWaitedForNorCalledAgain() throws Exception {
        CompletableFuture<Thread> inside = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        List<Boolean> interrupted = new CopyOnWriteArrayList<>();
        worker = new Worker("test worker", () -> {
            while (true) {
                worker.callOut(() -> {
                    inside.complete(Thread.currentThread());
                    release.join();
                    interrupted.add(Thread.currentThread().isInterrupted());
                });
            }
        });
        worker.start();
        Thread thread = inside.get();

        worker.stop();
        release.complete(null);
        thread.join();

        assertThat(interrupted).containsExactly(false);
    }

    @Test
    void aStopDuringForeignCodeEndsTheTaskAsThatReturns() throws Exception {
        CompletableFuture<Thread> running = new CompletableFuture<>();
        AtomicBoolean wentOn = new AtomicBoolean();
        worker = new Worker("test worker", () -> {
            running.complete(Thread.currentThread());
            worker.callOut(worker::stop);
            wentOn.set(true);
        });
        worker.start();

        running.get().join();

        assertThat(wentOn).isFalse();
    }

    @Test
    void noForeignCodeBeginsAfterAStop() throws Exception {
        CompletableFuture<Thread> running = new CompletableFuture<>();
        AtomicBoolean called = new AtomicBoolean();
        worker = new Worker("test worker", () -> {
            running.complete(Thread.currentThread());
            worker.stop();
            worker.callOut(() -> called.set(true));
        });
        worker.start();

        running.get().join();

        assertThat(called).isFalse();
    }
}
