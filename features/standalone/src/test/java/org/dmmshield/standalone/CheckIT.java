package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.standalone.check.CheckDialogue;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckIT {
    @TempDir
    Path folder;

    @Test
    void aSoundBoardExitsWith0AndItsReportGoesToTheFileToo() throws Exception {
        Path report = folder.resolve("report.txt");
        Path counts = folder.resolve("counts.json");

        Outcome check = Outcome.of("check --sim-fast --sim-fault noise:1e-4 --report", report, "--sim-report", counts);

        assertThat(check.exitCode()).as(check.out()).isZero();
        assertThat(check.out())
                .startsWith("Check of the simulated shield simulated, serial number SIM000000001")
                .contains("an error rate of", "Recommended half-period: 10 µs", "AGREES   Crystal: 4.9")
                .endsWith("The board and its wiring are sound.\n");
        assertThat(check.err()).doesNotContain("Press Enter", "dmmshield:");
        assertThat(report).usingCharset(UTF_8).hasContent(check.out());
        JsonObject seen = Outcome.json(Files.readString(counts));
        assertThat(seen.get("eeprom_word_writes").getAsInt()).isZero();
        assertThat(seen.get("violations").getAsInt()).isZero();
    }

    @Test
    void aFaultExitsWith1AndJsonIsOneObjectWithTheSuspects() {
        Outcome check = Outcome.of("check --sim-fast --format json --sim-fault no-5v");

        assertThat(check.exitCode()).isOne();
        assertThat(check.records()).hasSize(1);
        JsonObject report = check.records().get(0);
        assertThat(report.get("verdict").getAsString()).isEqualTo("FAULTY");
        assertThat(report.getAsJsonArray("suspects"))
                .extracting(JsonElement::getAsString)
                .containsExactly("5V", "CS_DMM");
        assertThat(report.getAsJsonArray("steps")).hasSize(8);
        assertThat(report.has("recommended_half_period_us")).isFalse();
    }

    @Test
    void stepsThatTheFunctionsLeaveOutAreNoFailure() {
        JsonObject report = Outcome.of("check --sim-fast --format json --functions VoltageDC")
                .record();

        assertThat(report.get("verdict").getAsString()).isEqualTo("INCOMPLETE");
        assertThat(report.get("unchecked")).hasToString("[\"RLI\",\"RLD\"]");
        assertThat(report.get("recommended_half_period_us").getAsInt()).isOne();
    }

    @Test
    void aWrongCallCostsNoRunAndNoFile() {
        Path eeprom = folder.resolve("board.bin");

        Outcome.of("check --format csv").assertRefused("text or json");
        Outcome.of("check --report", folder).assertRefused("Cannot write");
        Outcome.of("check --report", folder.resolve("missing/report.txt")).assertRefused("Cannot write");
        Outcome.of("check --sim-eeprom", eeprom, "--report", eeprom).assertRefused("would overwrite");

        assertThat(folder).isEmptyDirectory();
    }

    /** The probes stay open throughout, as if nobody had moved them. The input ends before the last step. */
    @Test
    void aPersonIsToldWhatToConnectAndMayRepeatOrSkipAStep() throws Exception {
        ByteArrayOutputStream told = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream("\ny\n\nwhat?\n\nS\n".getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                new PrintStream(told),
                Map.of());
        Session.Board openProbes = (session, shield) -> {
            try {
                return session.service(Simulator.class)
                        .create(shield, Simulator.DEFAULT_SERIAL, Optional.empty(), true)
                        .pins();
            } catch (ShieldException e) {
                throw new AssertionError(e);
            }
        };
        try (Session session = Session.open(terminal, scratch -> Shield.named("bench", scratch), openProbes);
                CheckRun run = session.service(Checker.class).start()) {
            new CheckDialogue(terminal, run, Optional.empty()).complete();

            assertThat(run.report().steps().subList(4, 8))
                    .extracting(result -> result.outcome().name())
                    .containsExactly("FAILED", "PASSED", "SKIPPED", "SKIPPED");
        }
        assertThat(told.toString(UTF_8).lines())
                .satisfies(lines -> assertThat(lines)
                        .filteredOn(line -> line.startsWith("FAILED: The short reads as an overload"))
                        .hasSize(2))
                .anyMatch(line -> line.startsWith("Link V/Ω (J1) to mA (J3)"));
    }
}
