package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.support.SystemTimeline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A header with real Pi4J objects over a fake kernel. Every test must leave nothing held and nothing misused. */
abstract class OnFakeKernel {
    static final Duration LONG_ENOUGH = Duration.ofMinutes(1);

    final FakeKernel kernel = new FakeKernel();
    final RecordedLog log = RecordedLog.open();
    Header header = headerIn(new SystemTimeline());

    @TempDir
    Path directory;

    @BeforeEach
    void beOnAPi() throws IOException {
        Boards.pretend(Boards.PI_4, directory);
    }

    @AfterEach
    void leaveNothingBehind() {
        log.close();
        assertThat(kernel.misuses).isEmpty();
        assertThat(kernel.openChips).hasValue(0);
        assertThat(kernel.holders.values()).noneMatch(holder -> holder.startsWith("dmmshield"));
    }

    Header headerIn(Timeline timeline) {
        return new Header(timeline, () -> Chip.open(kernel.handle()));
    }

    Pins pins(String name, Map<Line, Integer> numbers) {
        return header.pins(Shield.named(name, directory), numbers);
    }

    Pins usual() {
        return pins("bench", Boards.usualPins());
    }

    Pins other() {
        return pins("rack", Boards.otherPins());
    }

    static void awaitThread(String name) throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(name)) {
                thread.join();
            }
        }
    }
}
