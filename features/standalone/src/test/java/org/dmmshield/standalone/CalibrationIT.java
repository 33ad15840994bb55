package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dmmshield.reference.Digilent;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationIT {
    @TempDir
    Path directory;

    private Path eeprom;

    @BeforeEach
    void plugIn() throws IOException {
        eeprom = Files.write(directory.resolve("eeprom.bin"), Digilent.image("factory-fresh.bin"));
    }

    private Outcome calibration(String words, String input) {
        return Outcome.typing(
                input,
                "calibration " + words + " --sim-fast --sim-eeprom",
                eeprom,
                "--state",
                directory.resolve("state"));
    }

    @Test
    void aGuidedRunAsksAgainAfterBadAnswersAndSavesOnConfirmation() throws Exception {
        Files.write(eeprom, Digilent.image("blank.bin"));

        Outcome run = calibration("run --scale voltagedc5 --note first", "\n4.9 A\n-4.9\n4,9 V\n-4900 mV\nyes\n");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).contains("short them together", "is in A", "wrong sign", "Measuring: 20 of 20");
        assertThat(run.out())
                .containsPattern("[12]\\.\\d+ % of full scale as found, 0\\.00\\d % as left")
                .contains("Saved 1 scale");
        assertThat(calibration("history", "").out()).contains("on the board  first");
        assertThat(Outcome.of("read --sim-fast --format json --sim-eeprom", eeprom, "--state", directory)
                        .value())
                .isCloseTo(3.3, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"'|470|n|', 0", "'|470||', 0", "'|470|yesterday|', 0", "'|470|', 2", "'|', 2"})
    void aRunThatIsNotConfirmedChangesNothing(String answers, int exitCode) {
        assertThat(calibration("run --scale Resistance500", answers.replace('|', '\n'))
                        .exitCode())
                .isEqualTo(exitCode);
        assertThat(eeprom).hasBinaryContent(Digilent.image("factory-fresh.bin"));
    }

    /** The simulated board has its serial number's errors, and these saved gains are not made for them. */
    @ParameterizedTest
    @CsvSource({"'y|y|', true", "'y|n|', false", "'y||', false", "'y|', true"})
    void aDoubtfulGainHasAQuestionOfItsOwnWhichAScriptNeedNotAnswer(String answers, boolean saved) throws Exception {
        Files.write(eeprom, Digilent.image("factory-damaged.bin"));

        Outcome run = calibration("run --scale Resistance5k", ("|4700|" + answers).replace('|', '\n'));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err())
                .containsOnlyOnce("warning: Resistance5k: the gain is")
                .containsSubsequence("% is expected", "Save it on the board?", "Save it all the same?");
        assertThat(run.out().contains("Saved 1 scale")).isEqualTo(saved);
        assertThat(Arrays.equals(Files.readAllBytes(eeprom), Digilent.image("factory-damaged.bin")))
                .isEqualTo(!saved);
    }

    @Test
    void aRunsReportIsListedOnRequestAndMovesToANewGatewayInTheArchive() throws Exception {
        Path zip = directory.resolve("board.zip");
        Path other = directory.resolve("other");
        Files.write(eeprom, Digilent.image("blank.bin"));
        calibration("run --scale VoltageDC5 --note first", "\n4.9\n-4.9\ny\ny\n");
        byte[] calibrated = Files.readAllBytes(eeprom);

        calibration("archive " + eeprom, "").assertRefused("is no zip file");
        assertThat(calibration("archive " + zip, "").out()).startsWith("Wrote ");
        Outcome.of("calibration unarchive", eeprom, "--state", other).assertRefused("not an archive");
        Outcome opened = Outcome.of("calibration unarchive --shield gpio", zip, "--state", other);

        assertThat(opened.out()).as(opened.err()).contains("with 1 calibration new to the history");
        assertThat(other.resolve("boards").toFile().list()).hasSize(1);
        assertThat(Outcome.of("calibration history --reports --sim-fast --sim-eeprom", eeprom, "--state", other)
                        .out())
                .contains(
                        "Saved by " + System.getProperty("user.name") + " (command line)", "VoltageDC5, calibrated 20")
                .containsPattern("positive +4\\.90000 V")
                .containsPattern("[12]\\.\\d+ % of full scale as found");
        assertThat(calibration("history", "").out()).hasLineCount(1);
        assertThat(eeprom).hasBinaryContent(calibrated);
    }

    @Test
    void anImportWarnsOfAGainAndRefusesALostMinusSignUnlessForced() {
        String unsigned = "Exported calibration data: 08, 0.018587, 0.002064\n";

        calibration("import -", unsigned).assertRefused("lost its minus sign");
        Outcome forced = calibration("import - --force", unsigned);

        assertThat(forced.out()).startsWith("Saved 1 scale");
        assertThat(forced.err()).contains("warning: VoltageDC5: the gain is 3.79 % above the factory's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stuck:DO=0", "stuck:DO=1"})
    void aStuckDataLineIsNoDamagedEeprom(String fault) {
        Outcome outcome = calibration("verify --sim-fault " + fault, "");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.err()).contains("does not answer");
        assertThat(outcome.out()).isEmpty();
    }

    /** A chip full of zeros is, on the wires, a board that is not there. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --scale VoltageAC50",
                "export",
                "import -",
                "verify",
                "restore-factory",
                "history",
                "revert 1",
                "owner-words",
                "owner-words 0 0"
            })
    void withNoShieldEveryCommandExitsOne(String command) throws Exception {
        Files.write(eeprom, new byte[512]);

        Outcome outcome = calibration(command, "08, 0.010000, 0.000000\n");

        assertThat(outcome.exitCode()).as(outcome.err()).isOne();
        assertThat(outcome.err()).contains("does not answer");
        assertThat(outcome.out()).isEmpty();
        assertThat(directory.resolve("state/boards")).doesNotExist();
    }

    @Test
    void importRestoreAndRevertShowProgressAndReachTheImage() throws Exception {
        String digilent = new String(Digilent.file("eeprom/recalibrated.export.txt"), UTF_8);

        Outcome imported = calibration("import -", digilent);
        byte[] afterImport = Files.readAllBytes(eeprom);

        assertThat(imported.out()).startsWith("Saved 27 scales");
        assertThat(imported.err()).contains("Writing words: 1 of", "warning: CurrentDC500u: six decimals");
        assertShowsProgress(calibration("restore-factory", ""));
        assertThat(eeprom).hasBinaryContent(Digilent.image("factory-fresh.bin"));
        assertThat(calibration("restore-factory", "").out()).startsWith("The board already holds");
        assertShowsProgress(calibration("revert 2", ""));
        assertThat(eeprom).hasBinaryContent(afterImport);
    }

    @Test
    void badInputExitsTwoAndChangesNothing() {
        calibration("import -", "07, 0.1, 0.2\n08, inf, 0\n").assertRefused("Line 2: mult \"inf\" is not finite");
        calibration("import -", "8,VoltageDC5,0,0,210356AAAAAA\n").assertRefused("--force");
        calibration("import nowhere.csv", "").assertRefused("no such file");
        calibration("revert 7", "").assertRefused("no number 7");
        calibration("owner-words 30 1 2", "").assertRefused("0 to 30");
        Outcome.of("calibration").assertRefused("export");
        assertThat(eeprom).hasBinaryContent(Digilent.image("factory-fresh.bin"));
    }

    @Test
    void verifyExitsOneAndNamesTheDamage() throws Exception {
        assertThat(calibration("verify", "").exitCode()).isZero();
        Files.write(eeprom, Digilent.image("user-torn.bin"));

        Outcome damaged = calibration("verify", "");

        assertThat(damaged.exitCode()).isEqualTo(1);
        assertThat(damaged.out()).contains("checksum is wrong");
    }

    @Test
    void aSecondUserOfTheEepromFileIsRefusedUntilTheFirstHasEnded() throws Exception {
        PipedOutputStream keyboard = new PipedOutputStream();
        PipedInputStream screen = new PipedInputStream();
        Terminal terminal =
                new Terminal(new PipedInputStream(keyboard), new PipedOutputStream(screen), System.err, Map.of());
        String state = directory.resolve("state").toString();
        CompletableFuture<Integer> first = CompletableFuture.supplyAsync(
                () -> Main.run(terminal, "console", "--sim-fast", "--sim-eeprom", eeprom.toString(), "--state", state));
        try (keyboard) {
            keyboard.write("*OPC?\n".getBytes(UTF_8));
            keyboard.flush();
            assertThat(screen.read()).isEqualTo('1');

            calibration("owner-words 0 1", "").assertRefused("in use");
        }

        assertThat(first.get()).isZero();
        assertThat(eeprom).hasBinaryContent(Digilent.image("factory-fresh.bin"));
        assertThat(calibration("owner-words 0 1", "").exitCode()).isZero();
    }

    @Test
    void ownerWordsAreKept() {
        calibration("owner-words 3 0xBEEF 010", "");

        assertThat(calibration("owner-words", "").out().lines()).hasSize(31).contains(" 3  0xBEEF", " 4  0x000A");
    }

    private static void assertShowsProgress(Outcome save) {
        assertThat(save.exitCode()).as(save.err()).isZero();
        assertThat(save.err()).contains("Writing words: 1 of");
    }
}
