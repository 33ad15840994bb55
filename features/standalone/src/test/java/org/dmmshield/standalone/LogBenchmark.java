package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dmmshield.reference.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A row a minute from the built jar, in virtual time and a 32 MB heap. */
class LogBenchmark {
    @TempDir
    Path folder;

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void aYearFitsASmallHeapAndTakesTimeInProportion() throws Exception {
        double fifth = secondsFor(73);
        double year = secondsFor(365);

        Figures.note(
                "A virtual year of log rows in a 32 MB heap", "%.0f s, %.1f times a fifth of it", year, year / fifth);
        assertThat(year / fifth).isLessThanOrEqualTo(6);
    }

    private double secondsFor(int days) throws Exception {
        Path file = folder.resolve(days + ".csv");
        long start = System.nanoTime();
        Process process = Jar.start(
                folder,
                List.of("-Xmx32m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"),
                "log",
                "--sim-fast",
                "--interval=1min",
                "--duration=" + days + "d",
                "--output=" + file);
        try {
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        try (Stream<String> lines = Files.lines(file)) {
            assertThat(lines.filter(line -> line.contains(",OK,")).count()).isEqualTo(days * 1440L + 1);
        }
        return seconds;
    }
}
