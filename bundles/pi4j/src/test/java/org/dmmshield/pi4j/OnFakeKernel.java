package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dmmshield.api.ShieldException;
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
    final FakeChip chip = new FakeChip("gpiochip0", "pinctrl-bcm2711", 58);
    Header header;

    @TempDir
    Path directory;

    @BeforeEach
    void beOnAPi() throws IOException {
        device("gpiochip0", chip);
        header = headerIn(new SystemTimeline());
    }

    @AfterEach
    void leaveNothingBehind() {
        log.close();
        assertThat(kernel.misuses).isEmpty();
        assertThat(kernel.descriptors).isEmpty();
    }

    Header headerIn(Timeline timeline) {
        return new Header(timeline, new Host(directory, () -> kernel));
    }

    /** Puts a file in /dev that opens as a chip, or fails to with an exception. */
    Path device(String name, Object behind) throws IOException {
        kernel.devices.put(name, behind);
        return Files.writeString(
                Files.createDirectories(directory.resolve("dev")).resolve(name), "");
    }

    Pins pins(String name, Map<Line, Integer> numbers) {
        return header.pins(Shield.named(name, directory), numbers);
    }

    Pins usual() {
        return pins("bench", Wirings.usualPins());
    }

    Pins other() {
        return pins("rack", Wirings.otherPins());
    }

    static void awaitThread(String name) throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(name)) {
                thread.join();
            }
        }
    }

    /** Returns the message, having seen that retries repeat it, hold nothing and log no problem. */
    String refusal(Pins pins) {
        Map<Integer, String> holders = Map.copyOf(chip.holders);
        Set<Integer> descriptors = Set.copyOf(kernel.descriptors.keySet());
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        Set<String> messages = new HashSet<>();
        for (int attempt = 0; attempt < 3; attempt++) {
            messages.add(catchThrowableOfType(ShieldException.class, pins::open).getMessage());
            assertThat(chip.holders).isEqualTo(holders);
            assertThat(kernel.descriptors.keySet()).isEqualTo(descriptors);
        }
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(threads);
        assertThat(log.problems()).isEmpty();
        assertThat(messages).hasSize(1);
        return messages.iterator().next();
    }
}
