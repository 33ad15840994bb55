package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Digilent's own terminal session and printed values, on the simulator. */
class TerminalReplayTest {
    private record Difference(String reason, String theirs, String ours) {}

    private static final String PERCENT = "Digilent prints a share with a % sign, a hundred times too small";
    private static final String OPEN = "Digilent averages open probes to 0, which reads as a short";
    private static final String WORDING = "the text of an error is ours, and names the cause";

    /** Every way in which our replies differ. */
    private static final List<Difference> DIFFERENCES = List.of(
            new Difference(PERCENT, "Dispersion: 0.00%", "Dispersion: 0.02%"),
            new Difference(PERCENT, "Dispersion: 0.01%", "Dispersion: 1.02%"),
            new Difference(PERCENT, "Dispersion: -0.01%", "Dispersion: -0.94%"),
            new Difference(
                    "Digilent takes any gain without a word",
                    "OK, Received command: DMMImportCalib 8, 0.01, -0.002\r\n",
                    "OK, Received command: DMMImportCalib 8, 0.01, -0.002\r\nWARNING, VoltageDC5: the gain is 2.91 % above"
                            + " the factory's, where up to 1 % is expected. Check for a mistyped value.\r\n"),
            new Difference(OPEN, "Avg. Value: 0.000000 Ohm", "Avg. Value: OPEN"),
            new Difference(OPEN, "Avg. Value: 0.000000 kOhm", "Avg. Value: OVERLOAD"),
            new Difference(
                    WORDING,
                    "EPROM Calibration data mismatch values found",
                    "Coefficients in use are not on the board: VoltageDC5."),
            new Difference(
                    WORDING,
                    "The provided value \"4.9 A\" has a wrong measure unit.",
                    "\"4.9 A\" is in A, but a value in V is needed."),
            new Difference(
                    PERCENT + "; " + WORDING,
                    "Calibration measure dispersion error: Measured 4.951000 V, Reference: 1.000000 V, Dispersion 0.79%",
                    "The meter reads 4.95100 V, too far from the reference 1.00000 V: a dispersion of 79 %, where 20 % is allowed."));

    @TempDir
    Path state;

    @Test
    void theSessionReplaysButForTheListedDifferences() throws Exception {
        StringBuilder typed = new StringBuilder();
        StringBuilder answered = new StringBuilder();
        new String(Digilent.file("terminal.txt"), UTF_8).lines().forEach(line -> {
            switch (line.charAt(0)) {
                case '>' -> typed.append(line.substring(2)).append("\r\n");
                case '#' ->
                    typed.append("SIMulate:COUNts ").append(line.split(" ")[3]).append("\r\n");
                default -> answered.append(line).append("\r\n");
            }
        });
        String expected = answered.toString();
        for (Difference difference : DIFFERENCES) {
            assertThat(expected).as(difference.reason()).contains(difference.theirs());
            expected = expected.replace(difference.theirs(), difference.ours());
        }

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> errors = new ArrayList<>();
        try (Rig rig = new Rig(state, "factory-fresh.bin")) {
            rig.consoles.converse(
                    Rig.NAME, new ByteArrayInputStream(typed.toString().getBytes(UTF_8)), out, errors::add);
            assertThat(rig.board.violations()).isEmpty();
        }

        // How often a repeated value comes before DMMMeasureStop is a matter of timing.
        assertThat(out.toString(UTF_8).replaceAll("(?m)^(.*Value: .*\r\n)\\1+", "$1"))
                .isEqualTo(expected);
        assertThat(errors).isEmpty();
    }

    @Test
    void valuesArePrintedAsDigilentPrintsThem() {
        List<Digilent.Row> rows = Digilent.table("readings.tsv");
        try (Rig rig = new Rig(state, "recalibrated.bin")) {
            for (Digilent.Row row : rows) {
                String reply =
                        rig.ask("DMMConfig " + row.text("scale"), "SIM:COUN " + row.text("counts"), "DMMMeasureRep");

                // Its -nan is a fault: the correction of VoltageDC50 is applied to an overload.
                assertThat(reply.lines())
                        .as(row.toString())
                        .contains("Value: " + row.text("text").replace("-nan V", "OVERLOAD"));
            }
        }
        assertThat(rows).hasSize(405);
    }

    @Test
    void theExportIsDigilentsByteForByte() {
        try (Rig rig = new Rig(state, "recalibrated.bin")) {
            assertThat(rig.raw("DMMExportCalib"))
                    .isEqualTo(new String(Digilent.image("recalibrated.export.txt"), UTF_8));
        }
    }

    @Test
    void anExportThatComesHomeKeepsEveryBit() {
        try (Rig rig = new Rig(state, "recalibrated.bin")) {
            List<String> rows = rig.ask("DMMExportCalib").lines().skip(1).toList();
            rig.ask("DMMImportCalib 26, 0.5, 0");

            rows.forEach(row -> assertThat(rig.ask("DMMImportCalib " + row))
                    .startsWith("OK, ")
                    .hasLineCount(1));

            assertThat(rig.ask("DMMSaveEPROM")).startsWith("OK, ");
            assertThat(rig.board.eepromImage()).isEqualTo(Digilent.image("recalibrated.bin"));
        }
    }
}
