package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The logger on the real bundles. Its logic has plain tests in the package {@code log}. */
class LogIT {
    @TempDir
    Path folder;

    @Test
    void twoRunsAppendUnderOneHeader() throws IOException {
        Path file = folder.resolve("volts.csv");

        Outcome first = Outcome.of("log --sim-fast --interval 1min --duration 1h --output", file);
        Outcome second = Outcome.of("log --sim-fast --interval 1s --count 3 --output", file);

        assertThat(first).isEqualTo(new Outcome(0, "", "")).isEqualTo(second);
        assertThat(Files.readAllLines(file))
                .hasSize(1 + 61 + 3)
                .filteredOn(line -> !line.contains(",OK,3."))
                .containsExactly(
                        "time,timestamp,sequence,shield,serial,scale,status,value,unit,uncertainty,calibration,error");
    }
}
