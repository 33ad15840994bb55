package org.dmmshield.standalone.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the built jar keeps in the temporary folder, on the simulator. */
class LitterIT {
    private static final long JNA_LIBRARY_BYTES = 200_000;

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path temporary;

    @AfterEach
    void stopLeftovers() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aRunRemovesTheFilesOfAKilledRunAndNotOfOneThatGoesOn() throws Exception {
        Process first = startReading();
        List<Path> ofTheFirst = directories();
        assertThat(bytesUsed() + JNA_LIBRARY_BYTES).isLessThan(TemporaryDirectory.NEEDED_BYTES);

        TemporaryDirectory.create(temporary, 0).close();
        assertThat(directories()).hasSize(1).isEqualTo(ofTheFirst);

        first.destroyForcibly().waitFor();
        assertThat(directories()).isEqualTo(ofTheFirst);
        startReading();
        assertThat(directories()).hasSize(1).doesNotContainAnyElementsOf(ofTheFirst);
    }

    private Process startReading() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temporary,
                        "-jar",
                        System.getProperty("executable"),
                        "read",
                        "--sim-fast",
                        "--count=999999999")
                .start();
        started.add(process);
        assertThat(process.inputReader(UTF_8).readLine()).contains("OK");
        return process;
    }

    private List<Path> directories() throws IOException {
        try (Stream<Path> entries = Files.list(temporary)) {
            return entries.toList();
        }
    }

    private long bytesUsed() throws IOException {
        try (Stream<Path> tree = Files.walk(temporary)) {
            return tree.mapToLong(path -> path.toFile().length()).sum();
        }
    }
}
