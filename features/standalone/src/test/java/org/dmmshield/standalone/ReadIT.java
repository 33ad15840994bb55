package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line in this process, on the real bundles and the simulator. */
class ReadIT {
    @Test
    void autorangesAtAChosenRateWithNullLimitsAndStatistics() {
        Outcome outcome = Outcome.of(
                "read --sim-fast --format json --scale resistanceauto --sim-input 4.7k --rate 20 --null 4k --low 1k --statistics 50");

        assertThat(outcome.value()).isCloseTo(700, within(5.0));
        assertThat(outcome.out())
                .contains("\"scale\":\"Resistance5k\"", "\"limit\":\"LOW\"", "\"count\":50")
                .doesNotContain("uncertainty");
    }

    @Test
    void theFirstReadingCanBeTheNullAndAnalysisAddsItsColumns() {
        Outcome outcome =
                Outcome.of("read --sim-fast --format csv --scale Continuity --sim-input 30 --null first --threshold 1");

        assertThat(outcome.out())
                .contains(",error,null,continuity\n", ",OK,0,Ohm,")
                .endsWith(",true\n");
    }

    @Test
    void whatCannotWorkIsAWrongCall() {
        Outcome.of("read --sim-fast --functions VoltageDC --scale ResistanceAuto")
                .assertRefused("wired for VoltageDC only");
        Outcome.of("read --rate 3").assertRefused("2.5, 5, 10, 20 and 40");
        Outcome.of("read --rate 40 --scale VoltageAC5").assertRefused("AC scales have one rate");
        Outcome.of("read --low 2 --high 1").assertRefused("above the high limit");
    }

    private static final String READ = "read --sim-fast --format json";

    @TempDir
    Path directory;

    @Test
    void theDefaultIsOneLineOfTextAndNoNoise() {
        Outcome outcome = Outcome.of("read --sim-fast");

        assertThat(outcome.out())
                .matches("3\\.(29|30)\\d{3} V  ±0\\.005 V  OK  VoltageDC5  user calibration  \\[simulated]\n");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        voltagedc5    | -4900mV | -4.9
        RESISTANCE5K  | 4,7 kΩ  | 4700
        Resistance5k  | 4.7k    | 4700
        CurrentDC5m   | 500µA   | 0.0005
        CurrentDC5    | 2       | 2
        VoltageAC30   | 24 V    | 24
        VoltageAC5    | 5V+20mVrms  | 0.02
        VoltageDC5    | -4V+20mVrms | -4
        """)
    void readsWhatIsOnTheProbes(String scale, String input, double expected) {
        double accuracy = Scale.parse(scale).accuracy().orElseThrow();

        assertThat(Outcome.of(READ, "--scale", scale, "--sim-input", input).value())
                .isCloseTo(expected, within(accuracy));
    }

    @Test
    void bitErrorsCostOneWarningAndNoReading() {
        Outcome outcome = Outcome.of(READ + " --scale VoltageDC5 --sim-fault noise:1e-4 --count 2000");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.records())
                .hasSize(2000)
                .allSatisfy(
                        record -> assertThat(record.get("value").getAsDouble()).isCloseTo(3.3, within(0.001)));
        assertThat(outcome.err()).containsOnlyOnce("bit errors");
    }

    @Test
    void theUsualInputFollowsTheScale() {
        assertThat(Outcome.of(READ + " --scale Resistance50k").value()).isCloseTo(33_000, within(50.0));
    }

    @ParameterizedTest
    @CsvSource({"Continuity, Open, OPEN", "VoltageDC5, 40V, OVERLOAD", "VoltageAC50m, 5V+20mVrms, OVERLOAD"})
    void aStatusWithoutAValueIsStillSuccess(String scale, String input, String status) {
        JsonObject record =
                Outcome.of(READ, "--scale", scale, "--sim-input", input).record();

        assertThat(record.get("status").getAsString()).isEqualTo(status);
        assertThat(record.has("value")).isFalse();
    }

    @Test
    void pinnedCountsAreScaledAndNothingElse() {
        Outcome outcome = Outcome.of(READ + " --sim-counts -5 --uncalibrated");

        assertThat(outcome.value()).isCloseTo(-5 * 12.5 / 1.8 / (1 << 23), within(1e-12));
        assertThat(outcome.record().get("calibration").getAsString()).isEqualTo("NONE");
    }

    @Test
    void aCountGivesConsecutiveAverages() {
        List<JsonObject> records =
                Outcome.of(READ + " --count 3 --average 10 --name @bench").records();

        assertThat(records)
                .extracting(record -> record.get("sequence").getAsInt())
                .containsExactly(1, 2, 3);
        assertThat(records.get(0).get("shield").getAsString()).isEqualTo("@bench");
        assertThat(records.get(2).get("time").getAsLong()
                        - records.get(1).get("time").getAsLong())
                .isCloseTo(4000, within(200L));
    }

    @Test
    void theBareCommandMovesAndSaysThatItIsSimulated() {
        Outcome outcome = Outcome.of("--sim-fast --count 50 --format json");

        DoubleSummaryStatistics volts = outcome.records().stream()
                .mapToDouble(record -> record.get("value").getAsDouble())
                .summaryStatistics();
        assertThat(volts.getMin()).isCloseTo(2.3, within(0.02));
        assertThat(volts.getMax()).isCloseTo(4.3, within(0.02));
        assertThat(outcome.err())
                .contains("simulated shield", "Front panel: http://")
                .hasLineCount(2);
    }

    @Test
    void aDamagedUserBlockIsOnePlainWarning() throws IOException {
        Path eeprom = directory.resolve("board.bin");
        Outcome.of(READ, "--sim-eeprom", eeprom, "--state", directory).record();
        byte[] image = Files.readAllBytes(eeprom);
        image[100] ^= 1;
        Files.write(eeprom, image);

        Outcome outcome = Outcome.of(READ, "--sim-eeprom", eeprom, "--state", directory);

        assertThat(outcome.record().get("calibration").getAsString()).isEqualTo("FACTORY");
        assertThat(outcome.err()).startsWith("dmmshield: ").contains("checksum").hasLineCount(1);
    }

    @Test
    void anUnusableEepromFileIsBadInputAndIsKept() throws IOException {
        Path eeprom = Files.writeString(directory.resolve("notes.txt"), "notes");

        Outcome.of(READ, "--sim-eeprom", eeprom).assertRefused("it has 5 bytes");
        assertThat(eeprom).hasContent("notes");
    }

    @Test
    void theReportCountsTheReleaseOfTheRelay() throws IOException {
        Path file = directory.resolve("report.json");

        Outcome.of(READ, "--sim-report", file).record();

        JsonObject report = Outcome.json(Files.readString(file));
        assertThat(report.keySet())
                .containsExactly("conversions", "clocks", "relay_operations", "eeprom_word_writes", "violations");
        assertThat(report.get("clocks").getAsLong()).isPositive();
        assertThat(report.get("relay_operations").getAsLong()).isEqualTo(2);
        assertThat(report.get("violations").getAsLong()).isZero();
    }

    @Test
    void aReportThatCannotBeWrittenIsRefusedBeforeAnyReading() {
        Outcome.of(READ, "--sim-report", directory.resolve("missing/report.json"))
                .assertRefused("Cannot write");
    }

    @Test
    void theReportNeverOverwritesTheEeprom() {
        Path eeprom = directory.resolve("board.bin");

        Outcome.of(READ, "--sim-eeprom", eeprom, "--sim-report", directory.resolve("./board.bin"))
                .assertRefused("would overwrite");
        assertThat(eeprom).hasSize(512);
    }

    @Test
    @EnabledOnOs(
            architectures = {"amd64", "x86_64"},
            disabledReason = "On a Raspberry Pi this would drive real pins.")
    void gpioWithoutABoardGivesFaultsToTheCountAndNeverTheSimulator() {
        Outcome outcome = Outcome.of("read --shield gpio --count 2 --format json --state", directory);

        assertThat(outcome.records())
                .extracting(record -> record.get("status").getAsString())
                .containsExactly("FAULT", "FAULT");
        assertThat(outcome.out()).contains("Raspberry Pi");
        assertThat(outcome.exitCode()).isEqualTo(1);
    }

    @Test
    void aFullDiskIsAFailure() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream full = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThat(Main.run(Outcome.terminal(full, err, Map.of()), "read", "--sim-fast"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8))
                .isEqualTo("dmmshield: Cannot write to standard output: No space left on device\n");
    }
}
