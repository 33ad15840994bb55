package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.dmmshield.support.SystemTimeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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

    @Test
    void aFallingBatteryStopsAtItsCutOffWithItsCapacity() {
        Outcome outcome = Outcome.of(
                "log --sim-fast --sim-input 4.2V..2.8V/350s --low 0.3 --stop-at-limit --total --interval 2min --format json",
                "--sensor=linear:0..5V=0..0.5 A");

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.records())
                .extracting(row -> row.get("limit").getAsString())
                .containsExactly("PASS", "PASS", "PASS", "LOW");
        JsonObject last = outcome.records().get(3);
        assertThat(last.get("raw").getAsDouble()).isBetween(2.997, 3.0);
        // 0.36 A on average for 300 s, less the time to the first reading.
        assertThat(last.get("total").getAsDouble()).isCloseTo(0.03, withinPercentage(1));
        assertThat(OffsetDateTime.parse(last.get("timestamp").getAsString()).toInstant())
                .isEqualTo(Instant.ofEpochMilli(last.get("time").getAsLong()));
        assertThat(outcome.err()).contains("A limit failed after 0:04:5", "The total is 0.029");
    }

    @Test
    @Timeout(60)
    void thePanelWatchesASecondLoggerIsRefusedAndASignalLeavesTheUnfinishedWindow() throws Exception {
        Path file = folder.resolve("hours.json");
        Process process = Jar.start(folder, "log", "--statistics=1h", "--http-port=0", "--output=" + file);
        try {
            URI panel = URI.create(
                    process.errorReader().lines().findFirst().orElseThrow().replace("Front panel: ", ""));
            while (readingsShown(panel) < 2) {
                new SystemTimeline().sleep(100_000_000);
            }
            Outcome.of("log --statistics 1h --output", file).assertRefused("another logger");

            process.toHandle().destroy();

            assertThat(process.waitFor()).isEqualTo(143);
            assertThat(process.errorReader().lines()).isEmpty();
            JsonObject window = Outcome.json(Files.readString(file));
            assertThat(window.get("count").getAsLong()).isPositive();
            assertThat(window.get("status").getAsString()).isEqualTo("OK");
        } finally {
            process.destroyForcibly();
        }
    }

    private static int readingsShown(URI panel) throws IOException {
        String state = "v1/state?shield=simulated";
        JsonArray uses = get(panel.resolve(state)).getAsJsonArray("uses");
        if (uses.isEmpty()) {
            return 0;
        }
        String log = uses.get(0).getAsJsonObject().get("id").getAsString();
        return get(panel.resolve(state + "&after=0&use=" + log))
                .getAsJsonArray("readings")
                .size();
    }

    private static JsonObject get(URI address) throws IOException {
        try (InputStream answer = address.toURL().openStream()) {
            return Outcome.json(new String(answer.readAllBytes(), UTF_8));
        }
    }
}
