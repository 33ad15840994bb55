package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.SystemTimeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real system calls, on plain files. */
@EnabledOnOs(OS.LINUX)
class JnaKernelTest {
    private static final int FIONREAD = 0x541B;

    @TempDir
    Path directory;

    @Test
    void opensAsksAndCloses() throws Exception {
        Kernel kernel = Natives.kernel();
        ByteBuffer unread = Kernel.structure(4);

        int descriptor = kernel.open(Files.write(directory.resolve("file"), new byte[321]));
        kernel.ioctl(descriptor, FIONREAD, unread);

        assertThat(unread.getInt(0)).isEqualTo(321);
        assertThat(Files.readString(Path.of("/proc/self/fdinfo/" + descriptor)))
                .as("O_CLOEXEC and O_RDWR, in octal")
                .containsPattern("flags:\\s+02\\d{5}2\\n");
        kernel.close(descriptor);
        assertThat(Descriptors.openBelow(directory)).isEmpty();
    }

    @Test
    void aFailureHasTheSystemsNumberAndReason() throws Exception {
        Kernel kernel = Natives.kernel();

        KernelException failure = catchThrowableOfType(KernelException.class, () -> kernel.open(directory));

        assertThat(failure.errno()).isEqualTo(KernelException.EISDIR);
        assertThatThrownBy(() -> Files.newOutputStream(directory)).hasMessageEndingWith(": " + failure.getMessage());
    }

    @Test
    void filesThatAreNoChipsAreExplainedAndClosed() throws Exception {
        Path devices = Files.createDirectory(directory.resolve("dev"));
        Files.createSymbolicLink(devices.resolve("gpiochip0"), devices.resolve("gone"));
        Files.createFile(devices.resolve("gpiochip1"));
        Pins pins = new Header(new SystemTimeline(), new Host(directory, Natives::kernel))
                .pins(Shield.named("bench", directory), Wirings.usualPins());

        assertThatThrownBy(pins::open)
                .hasMessageContainingAll("gpiochip0", "No GPIO chip is behind that file")
                .hasMessageNotContaining("group");
        assertThat(Descriptors.openBelow(directory)).isEmpty();
    }
}
