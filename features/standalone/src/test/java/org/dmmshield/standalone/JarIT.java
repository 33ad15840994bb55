package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmmshield.reference.Digilent;
import org.dmmshield.support.Worker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar as a process, on the simulator. */
class JarIT {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path directory;

    @TempDir
    Path temporary;

    @AfterEach
    void stopLeftovers() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void runsSideBySideEndQuietlyWhenTheirReadersLeave() throws Exception {
        List<Process> both = List.of(
                start("read", "--sim-fast", "--count=999999999"), start("read", "--sim-fast", "--count=999999999"));
        for (Process process : both) {
            assertThat(process.inputReader(UTF_8).readLine()).contains("OK  VoltageDC5");
        }

        for (Process process : both) {
            process.getInputStream().close();
            assertThat(process.errorReader().lines()).isEmpty();
            assertThat(process.waitFor()).isZero();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aSignalClosesThePinsThenWritesTheReportAndTidiesUp() throws Exception {
        Process process = start("--sim-report", "report.json");
        assertThat(process.inputReader(UTF_8).readLine()).contains("OK");

        process.toHandle().destroy();

        assertThat(process.inputReader(UTF_8).lines()).noneMatch(line -> line.contains("FAULT"));
        assertThat(process.errorReader().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("simulated"),
                        second -> assertThat(second).startsWith("Front panel: "));
        process.waitFor();
        JsonObject report = Outcome.json(Files.readString(directory.resolve("report.json")));
        assertThat(report.get("relay_operations").getAsLong()).isEqualTo(2);
        assertThat(report.get("violations").getAsLong()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anImportThatLosesPowerIsFinishedByTheNextRun() throws Exception {
        Path eeprom = Files.write(directory.resolve("eeprom.bin"), Digilent.image("recalibrated.bin"));
        Path state = directory.resolve("state");
        Files.writeString(
                directory.resolve("good.csv"),
                Outcome.of("calibration export --sim-eeprom", eeprom, "--state", state)
                        .out());
        Files.write(eeprom, Digilent.image("factory-fresh.bin"));

        Process cut = start(
                "calibration",
                "import",
                "good.csv",
                "--sim-eeprom",
                "eeprom.bin",
                "--state",
                "state",
                "--sim-cut-after",
                "50",
                "--sim-report",
                "report.json");

        assertThat(cut.waitFor()).isEqualTo(1);
        assertThat(directory.resolve("report.json")).content().contains("\"eeprom_word_writes\":50");
        assertThat(temporary).isEmptyDirectory();
        Outcome next = Outcome.of("read --sim-fast --format json --sim-eeprom", eeprom, "--state", state);
        assertThat(next.record().get("calibration").getAsString()).isEqualTo("USER");
        assertThat(next.err()).contains("interrupted save was finished");
        assertThat(eeprom).hasBinaryContent(Digilent.image("recalibrated.bin"));
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-Dorg.dmmshield.test.stop.millis=" + Worker.STOP_WAIT_MILLIS,
                "-jar",
                System.getProperty("executable")));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        started.add(process);
        return process;
    }
}
