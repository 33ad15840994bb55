package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.junit.jupiter.api.Test;

class StopTest extends OnFakeKernel {
    private final CompletableFuture<Void> entered = new CompletableFuture<>();
    private final CompletableFuture<Void> mayReturn = new CompletableFuture<>();

    @Test
    void closesOpenPinsAndRefusesLaterCalls() throws Exception {
        OpenPins open = usual().open();
        open.write(Line.RLU, true);
        kernel.events.clear();

        header.stop(LONG_ENOUGH);

        assertThat(kernel.events).containsSubsequence("5 = 1", "27 = 0", "release 27", "release 5");
        assertThatThrownBy(() -> open.write(Line.RLU, true)).isInstanceOf(ShieldException.class);
        assertThatThrownBy(open::read).isInstanceOf(ShieldException.class);
        kernel.events.clear();
        open.close();
        assertThatThrownBy(usual()::open).isInstanceOf(ShieldException.class).hasMessageContaining("was stopped");
        assertThat(kernel.events).isEmpty();
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void aStuckWriteHoldsUpNeitherTheCallerNorAnotherShield() throws Exception {
        OpenPins stuck = usual().open();
        OpenPins healthy = other().open();
        healthy.write(Line.RLI, true);
        stickAt("17 = 1");
        Future<?> write = inBackground(() -> {
            stuck.write(Line.RLI, true);
            return null;
        });
        entered.join();
        kernel.events.clear();

        header.stop(Duration.ofMillis(1));

        awaitCloser("rack");
        assertThat(kernel.events).containsSubsequence("6 = 0", "release 6").doesNotContain("release 17");
        assertThat(log.problems()).anyMatch(line -> line.contains("has not returned") && line.contains("bench"));

        mayReturn.complete(null);
        write.get();
        awaitCloser("bench");
        assertThat(kernel.events).containsSubsequence("17 = 1", "17 = 0", "release 17");
    }

    @Test
    void anOpenThatIsUnderWayIsUndone() throws Exception {
        stickAt("input 23");
        Future<?> open = inBackground(usual()::open);
        entered.join();

        header.stop(LONG_ENOUGH);
        mayReturn.complete(null);

        assertThatThrownBy(open::get).hasCauseInstanceOf(ShieldException.class).hasMessageContaining("was stopped");
    }

    @Test
    void aBusyWriterNeverHasTheLastWord() throws Exception {
        OpenPins open = usual().open();
        Future<?> writer = inBackground(() -> {
            while (true) {
                open.write(Line.RLI, true);
                entered.complete(null);
            }
        });
        entered.join();

        header.stop(LONG_ENOUGH);

        assertThatThrownBy(writer::get).hasCauseInstanceOf(ShieldException.class);
        assertThat(kernel.events)
                .filteredOn(event -> event.startsWith("17 ="))
                .last()
                .isEqualTo("17 = 0");
    }

    private void stickAt(String prefix) {
        kernel.before = event -> {
            if (event.startsWith(prefix)) {
                entered.complete(null);
                mayReturn.join();
            }
        };
    }

    private static Future<?> inBackground(Callable<?> work) {
        FutureTask<?> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static void awaitCloser(String shield) throws InterruptedException {
        awaitThread("dmm-gpio-close \"" + shield + "\"");
    }
}
