package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.calibration.exchange.Exporter;
import org.dmmshield.calibration.exchange.ImportedFile;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final String DIGILENT =
            new String(Digilent.file("eeprom/recalibrated.export.txt"), US_ASCII).replace("\r", "");

    private final Gateway gateway = new Gateway("factory-fresh.bin", Path.of("state"), new MemoryDisk());

    @AfterEach
    void close() {
        gateway.close();
    }

    private static String ours() throws Exception {
        return new Gateway("recalibrated.bin", Path.of("state"), new MemoryDisk()).store.export();
    }

    private SaveResult importText(String text) throws Exception {
        return gateway.store.importFile(text.getBytes(UTF_8), false, "", Progress.NONE);
    }

    /** The made-up gains of the reference's two calibrations are up to 6 % apart. */
    private static List<String> apartFromGains(SaveResult result) {
        return result.warnings().stream()
                .filter(warning -> !warning.contains(": the gain is "))
                .toList();
    }

    private static Map<Scale, Coefficients> parsed(byte[] file) throws CalibrationException {
        Calibration blank = new Calibration(Optional.of("210356EEE65F"), Optional.empty(), Optional.empty(), Map.of());
        return ImportedFile.parse(file).fitTo(blank, false).coefficients();
    }

    @Test
    void anExportGivesAnotherImageOfTheBoardTheSameBytes() throws Exception {
        assertThat(apartFromGains(importText(ours()))).isEmpty();

        assertThat(gateway.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
    }

    @Test
    void digilentsExportImportsWithAWarningWhereSixDecimalsAreTooFew() throws Exception {
        SaveResult result =
                gateway.store.importFile(Digilent.file("eeprom/recalibrated.export.txt"), false, "", Progress.NONE);

        assertThat(result.scales()).isEqualTo(27);
        assertThat(gateway.store.current().coefficients(Scale.VoltageDC5))
                .isEqualTo(new Coefficients(-0.017228f, -0.001842f));
        assertThat(apartFromGains(result))
                .extracting(warning -> warning.split("[:,]")[0])
                .containsExactly(
                        "The file names no board", "CurrentDC5m", "CurrentDC500u", "CurrentAC5m", "CurrentAC500u");
    }

    @Test
    void digilentsExportOfTheSameCalibrationDestroysNoDigits() throws Exception {
        importText(ours());

        assertThat(importText(DIGILENT).words()).isZero();
    }

    @Test
    void someScalesLeaveTheOthersAsTheyAre() throws Exception {
        Map<Scale, Coefficients> expected =
                new HashMap<>(gateway.store.current().user().orElseThrow());
        expected.put(Scale.Diode, new Coefficients(-0.999f, 0));

        importText("Scale;Mult;Add\ndiode;-0,999;0\n");

        assertThat(gateway.store.current().user()).hasValue(expected);
    }

    @Test
    void anotherBoardsFileNeedsForce() throws Exception {
        byte[] foreign = ours().replace("210356EEE65F", "210356AAAAAA").getBytes(UTF_8);

        assertThatThrownBy(() -> gateway.store.importFile(foreign, false, "", Progress.NONE))
                .hasMessageContainingAll("Line 2", "210356AAAAAA", "--force");
        assertThat(apartFromGains(gateway.store.importFile(foreign, true, "", Progress.NONE)))
                .singleElement()
                .asString()
                .startsWith("Forced");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            08, 0.1                                    | Line 2: the row is cut off
            08                                         | Line 2: the row is cut off
            08, -0.017228, -0.00                       | Line 2: the row seems cut off
            07, 0.1, 0.3                               | Line 2: VoltageDC50 has two values. The other is in line 1
            08, nan, 0                                 | Line 2: mult "nan" is not finite
            08, 0, 1e39                                | Line 2: add "1e39" is not finite
            08, 0x1p3, 0                               | Line 2: mult "0x1p3" is not a number
            27, 0, 0                                   | Line 2: "27" is neither
            O8, 0.1, 0.2                               | Line 2: "O8" is neither
            08 0.1 0.2                                 | Line 2: the row is cut off
            08, 0,1, 0,2                               | Line 2: the row has 5 values
            08; 0.1; 1,234                             | Line 2: add "1,234" is ambiguous
            8,Volt&amp;DC5,0.1,0.2,210356EEE65F        | Line 2: the row is cut off
            8,VoltageDC50,0,0,210356EEE65F             | Line 2: index 8 is VoltageDC5, not
            8,VoltageDC5,0,0,2103                      | Line 2: the row is cut off in the serial number
            OK, SerialNo = "210356AAAAAA"              | Line 2: the file is for board
            """)
    void oneBadLineIsNamedAndChangesNothing(String line, String message) throws Exception {
        assertThatThrownBy(() -> importText("07, 0.100000, 0.200000\n" + line + "\n"))
                .isInstanceOf(CalibrationException.class)
                .hasMessageStartingWith(message);
        assertThat(gateway.writes()).isZero();
        assertThat(gateway.store.current().unsaved()).isEmpty();
    }

    @Test
    void aLastNumberWithNoLineEndMayHaveLostDigitsWhateverTheForm() {
        assertThatThrownBy(() -> importText("7,0.01234,0.001234\n0,0.027845,206"))
                .hasMessageContaining("Line 2: the row seems cut off");
        assertThatThrownBy(() -> importText("index,mult,add\n22,0.01,-9.764"))
                .hasMessageContaining("Line 2: the row seems cut off");
    }

    @Test
    void doubtfulRowsAreSavedWithAWarning() throws Exception {
        assertThat(apartFromGains(importText("8;27845;0,001\n9;0;0\nDMMImportCalib 7, 0.1, 0\n")))
                .hasSize(4)
                .anyMatch(warning -> warning.startsWith("VoltageDC5: line 1 changes readings by far more"))
                .contains("Line 3 is a command, and was left out.");
        assertThat(gateway.store.current().source(Scale.VoltageDC500m)).isEqualTo(CalibrationSource.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "14:30:05.123 > ",
                "14:30:05:123 -> ",
                "2026-01-02 14:30:05\t",
                "[Fri Jan 02 14:30:05 2026] ",
                "DMMImportCalib "
            })
    void rowsMayFollowATimeStampOrBeCommands(String prefix) throws Exception {
        String rows = DIGILENT.substring(DIGILENT.indexOf("00,"));

        assertThat(parsed(rows.replaceAll("(?m)^(?=.)", prefix).getBytes(UTF_8)))
                .isEqualTo(parsed(DIGILENT.getBytes(UTF_8)));
    }

    @Test
    void aFileThatIsEmptyOrHugeIsRefused() {
        assertThatThrownBy(() -> importText("Calibration\n")).hasMessageContaining("no calibration rows");
        assertThatThrownBy(() -> importText(DIGILENT + "\n".repeat(1_000_000)))
                .hasMessageContaining("larger than 1 MB");
    }

    @Test
    void aFileCutAtAnyByteIsRefusedOrGivesOnlyRightValues() throws Exception {
        for (String text : List.of(ours(), DIGILENT)) {
            byte[] file = text.getBytes(UTF_8);
            Map<Scale, Coefficients> whole = parsed(file);
            int refused = 0;
            for (int length = 0; length < file.length; length++) {
                try {
                    assertThat(whole).containsAllEntriesOf(parsed(Arrays.copyOf(file, length)));
                } catch (CalibrationException e) {
                    refused++;
                }
            }
            assertThat(refused).as("all but a cut at either side of a line end").isEqualTo(file.length - 2 * 27 + 1);
        }
    }

    @Test
    void anyCalibrationComesBackBitForBitHoweverItsFileWasSaved() throws Exception {
        Random random = new Random(7);
        for (int i = 0; i < 400; i++) {
            Map<Scale, Coefficients> table = BlockCodecTest.randomTable(random);
            String csv = Exporter.csv(
                    new Calibration(Optional.of("210356EEE65F"), Optional.of(table), Optional.empty(), Map.of()));

            assertThat(parsed(savedAgain(csv, 1, random))).isEqualTo(table);
            assertThat(parsed(savedAgain(DIGILENT, 2, random))).isEqualTo(parsed(DIGILENT.getBytes(UTF_8)));
        }
    }

    @Test
    void aCaptureWithTimeStampsColoursAndOtherTalkImports() throws Exception {
        String capture = ("> DMMImportCalib 8, 0.01, -0.002\nOK, SerialNo = \"210356EEE65F\"\n" + DIGILENT
                        + "Avg. Value: 3.236597 V\n")
                .replaceAll("(?m)^(?=.)", "12:34:56.789 -> \u001b[0m");

        assertThat(parsed(capture.getBytes(UTF_8))).isEqualTo(parsed(DIGILENT.getBytes(UTF_8)));
    }

    @Test
    void anyDamageGivesAResultOrARefusalButNeverACrash() throws Exception {
        Random random = new Random(11);
        byte[] alphabet = ",;\t\"\n\r.-e09 \0\377".getBytes(StandardCharsets.ISO_8859_1);
        List<String> files = List.of(ours(), DIGILENT);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] file = files.get(i % 2).getBytes(UTF_8);
            for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
                file[random.nextInt(file.length)] = alphabet[random.nextInt(alphabet.length)];
            }
            try {
                parsed(file);
            } catch (CalibrationException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1500);
    }

    /** Returns a file as a person or a spreadsheet might have saved it. */
    private static byte[] savedAgain(String text, int headLines, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.shuffle(lines.subList(headLines, lines.size()), random);
        String separator = pick(random, ",", ";", "\t");
        String mark = separator.equals(",") ? "." : pick(random, ".", ",");
        String quote = pick(random, "", "\"");
        String padding = pick(random, "", separator + separator);
        lines.replaceAll(line -> Arrays.stream(line.split(", ?"))
                        .map(cell -> quote + cell.replace(".", mark) + quote)
                        .collect(Collectors.joining(separator))
                + padding);
        lines.add(random.nextInt(lines.size()), padding);
        lines.add(0, pick(random, "", "Prüfstand 3, März", "sep=" + separator));
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String byteOrderMark = charset.startsWith("UTF") ? pick(random, "", "\uFEFF") : "";
        String end = pick(random, "\n", "\r\n", "\r");
        return (byteOrderMark + String.join(end, lines) + pick(random, "", end)).getBytes(Charset.forName(charset));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
