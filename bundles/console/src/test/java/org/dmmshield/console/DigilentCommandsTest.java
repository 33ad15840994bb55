package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Digilent's commands beyond the recorded session. */
class DigilentCommandsTest extends OnRig {

    @ParameterizedTest
    @CsvSource({"450, 450.000000 mV", "4.5e2, 450.000000 mV", "0.45 V, 450.000000 mV", "451m, 451.000000 mV"})
    void aBareReferenceIsInTheDisplayedUnit(String reference, String shown) {
        rig.ask("DMMConfig VoltageDC500m", "SIM:INP 0.45");

        assertThat(rig.ask("DMMCalibP " + reference)).startsWith("OK, ").contains("Reference: " + shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DMMNonsense | Unknown command",
                "Nonsense | Unknown command",
                "DMMConfig | takes SCALE",
                "DMMMeasureAvg 5 | takes no argument",
                "DMMSetScale | takes SCALE",
                "DMMSetScale Volts | Missing valid scale",
                "DMMExportCalib 27 | Invalid scale index",
                "DMMExportCalib eight | Invalid scale index",
                "DMMCalibP | takes REFERENCE",
                "DMMCalibP five | is not a value",
                "DMMCalibP -4 | wrong sign",
                "DMMFinalizeCalibN -4 | has not been measured",
                "DMMImportCalib 8, 0.01 | two numbers",
                "DMMImportCalib 8, 0,01, 0,002 | two numbers",
                "DMMImportCalib 8, NaN, 0 | two numbers",
                "DMMImportCalib 8, 1e99, 0 | too large"
            })
    void badInputGetsAnErrorAndHoldsNothing(String line, String cause) throws ShieldException {
        rig.ask("dmmconfig voltagedc5");

        assertThat(rig.ask(line)).startsWith("ERROR, ").contains(cause).hasLineCount(1);
        assertThat(rig.meterIsFree()).isTrue();
        assertThat(rig.store.current().unsaved()).isEmpty();
    }

    @Test
    void anAutomaticScaleMeasuresButCannotBeCalibrated() {
        assertThat(rig.ask("DMMConfig ResistanceAuto")).isEqualTo("PASS, Selected scale index is: auto");
        assertThat(rig.ask("SIM:INP 22 KOHM", "DMMMeasureAvg")).matches("Avg. Value: 2(1\\.99|2\\.00)\\d{4} kOhm");
        assertThat(rig.ask("DMMCalibZ")).contains("needs a fixed scale");
    }

    @Test
    void selectingAScaleMovesTheRelaysAtOnce() {
        rig.ask("DMMConfig VoltageDC5");

        assertThat(rig.board.level(Line.RLU)).isTrue();
    }

    @Test
    void doubtsComeOnALineOfTheirOwn() {
        try (Rig blank = new Rig(state.resolve("blank"), "blank.bin")) {
            blank.ask("DMMConfig VoltageDC5", "SIM:COUN 7000000");

            assertThat(blank.ask("DMMMeasureAvg"))
                    .isEqualTo("Avg. Value: 5.794896 V\nWARNING, The value is over range and uncalibrated.");
            assertThat(blank.ask("STAT:QUES?")).isEqualTo("257");
            assertThat(blank.ask("DMMExportCalib", "DMMReadSerialNo", "DMMVerifyEPROM")
                            .lines())
                    .hasSize(3)
                    .allMatch(line -> line.startsWith("ERROR, "));
        }
    }

    @Test
    void aFaultIsAnErrorAndNeverAValue() {
        rig.ask("DMMConfig VoltageDC5");
        rig.board.unplug();

        assertThat(rig.ask("DMMMeasureAvg", "DMMConfig VoltageDC50").lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("ERROR, "));
    }

    @Test
    void aFunctionThatIsNotAllowedIsRefusedInBothLanguages() {
        Shield volts = Shield.named(Rig.NAME, state.resolve("volts")).withFunctions(Set.of(MeterFunction.VoltageDC));
        try (Rig wired = new Rig(volts, Digilent.image("factory-fresh.bin"))) {
            assertThat(wired.ask("DMMConfig Resistance5k")).startsWith("ERROR, Resistance is refused");
            assertThat(wired.ask("CONF:RES;:READ?", "MEAS:DIOD?", "FUNC 'CONT'", "FUNC?")
                            .lines())
                    .containsExactly(Rig.NO_NUMBER, Rig.NO_NUMBER, "\"VOLT\"");
            assertThat(wired.errors()).containsExactly(-221, -221, -221);
            assertThat(wired.board.counters().relayOperations()).isZero();
        }
    }

    @Test
    void nothingIsWrittenUntilItIsSaved() {
        rig.ask("DMMConfig Resistance5k", "SIM:INP 0.05", "DMMCalibZ", "SIM:INP 4000");
        assertThat(rig.ask("DMMSaveEPROM")).startsWith("OK, 0 calibrations").contains("WARNING, ", "POSITIVE");
        assertThat(rig.ask("DMMCalibP 4.1")).contains("Coeff: ");
        assertThat(rig.ask("DMMMeasureAvg")).matches("Avg. Value: 4\\.(099|100)\\d{3} kOhm");
        assertThat(rig.board.counters().eepromWordWrites()).isZero();

        assertThat(rig.ask("DMMSaveEPROM")).isEqualTo("OK, 1 calibrations written to EPROM");
        assertThat(rig.board.counters().eepromWordWrites()).isPositive();
    }

    @Test
    void aCoarseImportIsWarnedOf() {
        assertThat(rig.ask("DMMImportCalib 22, 0.012345, 0.000000")).contains("\nWARNING, Six decimals");
    }

    @Test
    void aRunHoldsTheMeterUntilAnotherScaleIsSelected() {
        rig.ask("DMMConfig VoltageDC5", "SIM:INP 0", "DMMCalibZ", "DMMConfig VoltageDC5");
        assertThat(rig.meterIsFree()).isFalse();
        assertThat(rig.ask("DMMMeasureRep")).contains("Value: ");

        rig.ask("DMMConfig VoltageDC50");

        assertThat(rig.meterIsFree()).isTrue();
    }

    @Test
    void aRunThatHasLapsedSaysSoOnce() throws InterruptedException {
        rig.ask("DMMConfig VoltageDC5", "SIM:INP 0", "DMMCalibZ");
        rig.store.bus().timeline().sleep(Duration.ofMinutes(11).toNanos());

        assertThat(rig.ask("DMMMeasureAvg")).startsWith("Avg. Value: ");
        assertThat(rig.ask("DMMCalibZ")).contains("This run has ended");
        assertThat(rig.ask("DMMCalibZ")).startsWith("OK, ");
    }

    @Test
    void repeatedValuesFollowTheInputWithoutFloodingAndStop() throws Exception {
        rig.ask("DMMConfig VoltageDC5", "SIM:COUN 3986267");
        long start = System.nanoTime();
        rig.conversation.hear("DMMMeasureRaw");
        rig.conversation.hear("SIM:COUN 7000000");

        Rig.await(() -> rig.output.toString().split("5.794896").length > 2);
        rig.conversation.hear("DMMMeasureStop");

        Rig.await(() -> !Rig.runs("repeater"));
        assertThat(rig.output.toString()).containsOnlyOnce("WARNING").endsWith("OK, Stop repeated\r\n");
        assertThat(rig.output
                        .toString()
                        .lines()
                        .filter(line -> line.startsWith("Raw"))
                        .count())
                .isLessThanOrEqualTo(1 + (System.nanoTime() - start) / 400_000_000);
    }

    @Test
    void helpListsBothLanguages() {
        assertThat(rig.ask("help").lines().filter(line -> line.startsWith("DMM")))
                .hasSize(19);
        assertThat(rig.ask("HELP scpi").lines()).contains("*IDN?", "SAMPle:COUNt count");
    }
}
