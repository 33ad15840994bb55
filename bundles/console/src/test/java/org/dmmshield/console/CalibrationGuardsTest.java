package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What keeps a calibration right in both languages, and the Arduino library's commands. */
class CalibrationGuardsTest extends OnRig {
    private static final String SLIP = "Resistance5k: the gain is 13.4";

    @Test
    void digilentsRunWarnsOfAGainAndItsSaveOfAnyThatIsNews() {
        rig.ask("DMMConfig Resistance5k", "SIM:INP 0.05", "DMMCalibZ", "SIM:INP 4700");

        assertThat(rig.ask("DMMCalibP 4.070")).startsWith("OK, ").contains("\nWARNING, " + SLIP);
        assertThat(rig.ask("DMMSaveEPROM")).isEqualTo("OK, 1 calibrations written to EPROM");
        assertThat(rig.ask("CAL:COEF 0.5,0", "DMMSaveEPROM")).contains("\nWARNING, Resistance5k: the gain is");
    }

    @Test
    void scpiWarnsOfAGainWithoutAnError() throws Exception {
        List<String> told = new ArrayList<>();
        try (Conversation user = rig.consoles.trusted(Rig.NAME, text -> {}, told::add)) {
            user.execute("CONF:RES 5000;:SIM:INP 0.05;:CAL:ZERO;:SIM:INP 4700;:CAL:POS 4070");
        }

        assertThat(told).singleElement().asString().startsWith("warning: " + SLIP);
        assertThat(rig.ask("CAL:WARN?")).startsWith('"' + SLIP);
        assertThat((int) rig.number("STAT:QUES?")).isEqualTo(8192);
        assertThat(rig.ask("*CLS", "CAL:WARN?")).isEqualTo("\"\"");
        assertThat(rig.ask("CAL:STOR", "CAL:WARN?")).contains(SLIP);
        assertThat(rig.ask("CAL:COEF 0.5,0", "CAL:WARN?")).contains("% above the factory's");
        assertThat(rig.ask("CAL:FACT:REST", "CAL:WARN?")).isEqualTo("\"\"");
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void contradictingPointsAreRefusedInBothLanguages() throws Exception {
        rig.ask("DMMConfig VoltageDC5", "SIM:INP 0", "DMMCalibZ", "SIM:INP -0.5", "DMMCalibN -0.5", "SIM:INP 0.5");

        assertThat(rig.ask("DMMCalibP 0.54")).startsWith("ERROR, The points do not lie on a line");
        rig.ask("CAL:POS 0.51");
        assertThat(rig.errors()).containsExactly(-340);
        assertThat(rig.store.current().unsaved()).isEmpty();
        assertThat(rig.ask("DMMCalibP 0.5")).contains("Coeff: ").hasLineCount(1);
    }

    @Test
    void aHoldKeepsOthersOffTheReferencesBeforeBetweenAndAfterRuns() {
        assertThat(rig.ask("CAL:HOLD ON", "CAL:HOLD?")).isEqualTo("1");
        assertThat(rig.meterIsFree()).isFalse();
        assertThat(rig.ask("DMMConfig Diode", "SIM:INP 0", "DMMCalibZ", "SIM:INP 2.5", "DMMCalibP 2.5"))
                .contains("Coeff: ");
        assertThat(rig.meterIsFree()).isFalse();
        assertThat(rig.number("READ?")).isCloseTo(2.5, within(0.003));
        rig.ask("CAL:STOR", "DMMConfig VoltageDC5", "SIM:INP 0", "CAL:ZERO", "CAL:ABOR", "*RST");
        assertThat(rig.meterIsFree()).isFalse();

        assertThat(rig.ask("CAL:HOLD OFF", "CAL:HOLD?")).isEqualTo("0");

        assertThat(rig.meterIsFree()).isTrue();
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void aHoldEndsWithItsConnectionOrAtTheTimeOutAndNeedsTheUnlock() throws Exception {
        try (Conversation lost = rig.consoles.trusted(Rig.NAME, text -> {}, error -> {})) {
            lost.execute("CAL:HOLD ON");
            assertThat(rig.meterIsFree()).isFalse();
        }
        assertThat(rig.meterIsFree()).isTrue();

        rig.ask("DMMConfig VoltageDC5", "SIM:INP 0", "CAL:HOLD ON");
        rig.store.bus().timeline().sleep(Duration.ofMinutes(11).toNanos());
        assertThat(rig.meterIsFree()).isTrue();
        assertThat(rig.ask("DMMCalibZ")).contains("has ended");
        assertThat(rig.ask("DMMCalibZ")).startsWith("OK, ");

        rig.ask("CAL:HOLD ON", "CAL:SEC:STAT ON", "CAL:HOLD ON");
        assertThat(rig.errors()).containsExactly(-221, -203);
        assertThat(rig.meterIsFree()).isTrue();
    }

    @Test
    void theArduinoLibrarysCommandsAndNamesWork() {
        try (Rig board = new Rig(state.resolve("other"), "recalibrated.bin")) {
            assertThat(board.ask("DMMSetScale VoltageAC50")).isEqualTo("OK, Selected scale index is: 11");
            assertThat(board.ask("DMMConfig VoltageAC50")).isEqualTo("PASS, Selected scale index is: 11");
            assertThat(board.ask("DMMExportCalib 8")).isEqualTo("Exported calibration data: 08, -0.017228, -0.001842");
            assertThat(board.number("CONF:VOLT:AC 5", "CONF:VOLT:AC 50", "VOLT:AC:RANG?"))
                    .isEqualTo(30);
            assertThat(board.number("VOLT:AC:RANG 5;RANG 40;RANG?")).isEqualTo(30);
            board.ask("VOLT:AC:RANG 1001");
            assertThat(board.errors()).containsExactly(-222);
        }
    }

    @Test
    void anImportThatHasLostItsMinusSignIsRefused() throws Exception {
        try (Rig board = new Rig(state.resolve("other"), "recalibrated.bin")) {
            assertThat(board.ask("DMMImportCalib 7, 0.023009, 0.006339"))
                    .startsWith("ERROR, ")
                    .contains("lost its minus sign", "-0.023009, -0.006339");
            assertThat(board.store.current().unsaved()).isEmpty();
        }
    }

    @Test
    void aDamagedScaleIsExportedAsItIsUsedWithAWarning() {
        try (Rig board = new Rig(state.resolve("other"), "user-not-finite.bin")) {
            assertThat(board.ask("DMMExportCalib")).contains("\n08, -0.018588, -0.002064\n", "\nWARNING, ");
            assertThat(board.ask("DMMExportCalib 7")).hasLineCount(1);
        }
    }

    @Test
    void withNoShieldEveryCalibrationCommandSaysSo() {
        rig.ask("DMMConfig VoltageDC5");
        rig.board.unplug();

        assertThat(rig.ask(
                                "DMMCalibZ",
                                "DMMSaveEPROM",
                                "DMMVerifyEPROM",
                                "DMMExportCalib",
                                "DMMImportCalib 8, 0.01, 0",
                                "DMMRestoreFactCalibs",
                                "DMMReadSerialNo")
                        .lines())
                .hasSize(7)
                .allMatch(line -> line.startsWith("ERROR, ") && line.contains("does not answer"));
    }
}
