package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.api.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings, calculations and calibration through SCPI, on the simulator. */
class ScpiMeasuringTest extends OnRig {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-3.3V | MEAS:VOLT:DC? DEF,DEF | -3.3",
                "1.5V | MEAS:VOLT:AC? | 1.5",
                "120MA | MEAS:CURR? | 0.12",
                "2A | MEAS:CURR? 5 | 2",
                "3mA | MEAS:CURR:AC? AUTO | 0.003",
                "4.7KOHM | MEAS:RES? | 4700",
                "100OHM | MEAS:CONT? | 100",
                "5V+1Vrms | MEAS:VOLT:AC? | 1",
                "0.65V | MEAS:DIOD? | 0.65"
            })
    void measuresEachFunction(String input, String query, double value) {
        assertThat(rig.number("SIM:INP " + input, query)).isCloseTo(value, withinPercentage(0.3));
        assertThat(rig.ask("STAT:QUES?;:SYST:ERR:COUN?")).isEqualTo("0;0");
    }

    @Test
    void autorangeTellsItsScaleAndStaysOffTheAmpereJack() {
        rig.ask("SIM:INP 0.3V", "MEAS?");
        assertThat(rig.ask("VOLT:RANG:AUTO OFF", "SIM:INP 3", "READ?", "VOLT:RANG?"))
                .isEqualTo("+9.90000000E+37\n+5.00000000E-01");

        assertThat(rig.ask("CONF:CURR 5", "SIM:INP 2", "MEAS:CURR?")).isEqualTo("+9.90000000E+37");
    }

    @Test
    void overloadAndOverRangeAreQuestionable() {
        assertThat(rig.ask("CONF:VOLT 5", "SIM:INP -9", "READ?;:STAT:QUES:COND?"))
                .isEqualTo("-9.90000000E+37;1");
        assertThat(rig.number("CONF:CURR 0.05", "SIM:INP 55MA", "READ?")).isCloseTo(0.055, within(1e-4));
        rig.ask("SIM:INP 1MA", "READ?");
        assertThat(rig.ask("STAT:QUES:COND?;EVEN?;EVEN?")).isEqualTo("0;3;0");
        assertThat(rig.ask("SIM:INP OPEN", "MEAS:CONT?")).isEqualTo("+9.90000000E+37");
    }

    @Test
    void aFaultIsNoNumberAndEndsTheReadings() {
        rig.ask("*CLS;:CONF:VOLT 5;:SAMP:COUN 5;:READ?");
        rig.board.unplug();

        assertThat(rig.ask("READ?", "*ESR?")).isEqualTo(Rig.NO_NUMBER + "\n16");
        assertThat(rig.errors()).containsExactly(-240);
        assertThat(rig.ask("*TST?")).isEqualTo("1");
        assertThat(rig.errors()).containsOnly(-330);
    }

    @Test
    void aMissingShieldGivesErrorsAndThenRecovers() {
        rig.ask("CONF:RES 500", "SIM:INP 100");
        rig.shields.meters().remove(rig.meter);
        rig.shields.services().remove(CalibrationStore.class, Rig.NAME, rig.store);
        rig.shields.services().remove(Simulation.class, Rig.NAME, rig.board);

        assertThat(rig.ask("READ?", "CONF:VOLT", "SIM:INP 1", "*IDN?"))
                .isEqualTo(Rig.NO_NUMBER + "\nKura DMM Shield,DMM Shield,0,1.2.3");
        assertThat(rig.errors()).containsExactly(-240, -241, -241);

        rig.shields.meters().add(rig.meter);
        assertThat(rig.number("READ?")).isCloseTo(100, within(0.5));
    }

    @Test
    void theIdentityTouchesNoBusOnceItIsKnown() {
        rig.ask("*IDN?");
        long clocks = rig.board.counters().clocks();

        assertThat(rig.ask("*IDN?")).contains("SIM000000001");
        assertThat(rig.board.counters().clocks()).isEqualTo(clocks);
    }

    @Test
    void readingsStayInMemoryUntilASettingChanges() {
        assertThat(rig.ask("FETC?")).isEqualTo(Rig.NO_NUMBER);
        String fetched = rig.ask("SIM:INP 2", "SAMP:COUN 1500;:INIT;FETC?");

        assertThat(fetched.split(","))
                .hasSize(1500)
                .allSatisfy(value -> assertThat(Double.valueOf(value)).isCloseTo(2, within(0.005)));
        assertThat(rig.ask("SIM:INP 1", "FETC?;DATA:POIN?")).isEqualTo(fetched + ";1500");
        assertThat(rig.ask("FUNC 'RES';FETC?")).isEqualTo(Rig.NO_NUMBER);
        assertThat(rig.errors()).containsExactly(-230, -230);
    }

    @Test
    void abortGivesTheMeterBackAndCompletesTheOperation() throws InterruptedException {
        HeldMeter meter = new HeldMeter(rig);
        assertThat(rig.ask("*CLS;INIT;*OPC;*ESR?;STAT:OPER:COND?", "INIT")).isEqualTo("0;16");
        Rig.await(() -> meter.streams.get() == 1);

        assertThat(rig.ask("*ESR?", "ABOR;*OPC?;*ESR?;STAT:OPER:COND?;:FETC?")).isEqualTo("16\n1;1;0;" + Rig.NO_NUMBER);

        Rig.await(() -> meter.streams.get() == 0);
        assertThat(rig.errors()).containsExactly(-213, -230);
    }

    @ParameterizedTest
    @CsvSource({"MIN, 0.025", "10, 0.2", "DEF, 0.4", "100, 2"})
    void theIntegrationTimeSetsThePace(String cycles, double seconds) {
        rig.ask("CONF:VOLT 5;:VOLT:NPLC " + cycles + ";:READ?;:SAMP:COUN 100");
        long start = rig.store.bus().timeline().nanos();

        rig.ask("INIT;*WAI");

        assertThat((rig.store.bus().timeline().nanos() - start) / 1e9 / 100).isCloseTo(seconds, withinPercentage(10));
    }

    @Test
    void aNullTakesTheFirstReadingOrAValueAndEndsWithItsFunction() {
        assertThat(rig.number("CONF:VOLT 5", "SIM:INP 1", "CALC:NULL ON;:READ?"))
                .isZero();
        assertThat(rig.number("SIM:INP 3", "READ?")).isCloseTo(2, within(0.005));
        assertThat(rig.number("CALC:NULL:OFFS 500MV;:READ?")).isCloseTo(2.5, within(0.005));
        assertThat(rig.ask("FUNC 'RES';:CALC:NULL?;NULL:OFFS?")).isEqualTo("0;+0.00000000E+00");
    }

    @ParameterizedTest
    @CsvSource({"3, 0;0", "1, 1;2048", "4.5, 1;4096", "20, 1;4097"})
    void limitsJudgeTheReadingsInMemory(String input, String verdict) {
        rig.ask("CONF:VOLT 5;:CALC:LIM:LOW 2;UPP 4;STAT ON", "SIM:INP " + input, "INIT");

        assertThat(rig.ask("CALC:LIM:FAIL?;:STAT:QUES?")).isEqualTo(verdict);
    }

    @Test
    void aFaultOrAReadingThatWasNeverJudgedDoesNotPass() {
        assertThat(rig.ask("INIT;*WAI;CALC:LIM ON;LIM:FAIL?")).isEqualTo("1");
        rig.board.unplug();
        assertThat(rig.ask("INIT;CALC:LIM:FAIL?")).isEqualTo("1");
    }

    @Test
    void statisticsCoverTheValuesSinceTheyWereSwitchedOn() {
        rig.ask("CONF:VOLT 5", "SIM:INP 4", "READ?", "CALC:FUNC AVER;STAT ON");
        List.of("1", "2", "3", "20").forEach(input -> rig.ask("SIM:INP " + input, "READ?"));

        double[] figures = Arrays.stream(
                        rig.ask("CALC:AVER:COUN?;MIN?;MAX?;AVER?;SDEV?;PTP?").split(";"))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(figures).containsExactly(new double[] {3, 1, 3, 2, 1, 2}, within(0.005));
        assertThat(rig.ask("CALC:AVER:CLE;COUN?;AVER?")).isEqualTo("0;" + Rig.NO_NUMBER);
    }

    @Test
    void resetAndConfigureRestorePlainSingleReadings() {
        String changes = "SAMP:COUN 3;:VOLT:NPLC 1;RANG 5;:CALC:NULL ON";
        String settings = "FUNC?;:SAMP:COUN?;:VOLT:NPLC?;RANG:AUTO?;:CALC:NULL?";
        String plain = "\"VOLT\";1;+2.00000000E+01;1;0";

        assertThat(rig.ask(changes, "*RST", settings)).isEqualTo(plain);
        assertThat(rig.ask(changes, "CONF:VOLT", settings)).isEqualTo(plain);
    }

    @Test
    void aScaleIsCalibratedSavedAndRestored() throws ShieldException {
        byte[] fresh = rig.board.eepromImage();
        rig.ask("CONF:VOLT 5", "SIM:INP 0", "CAL:ZERO", "SIM:INP 4", "CAL:POS 4400 MV", "CAL:STOR");
        assertThat(rig.errors()).containsExactly(-221);
        assertThat(rig.number("READ?")).as("within the run").isCloseTo(4, within(0.005));

        assertThat(rig.ask("SIM:INP -4", "CAL:NEG -4.4;SOUR?")).isEqualTo("UNSAVED");
        assertThat(rig.number("READ?")).isCloseTo(-4.4, within(0.005));
        assertThat(rig.ask("CAL:STOR 'it''s; done, \"now\"';SOUR?")).isEqualTo("USER");
        assertThat(rig.store.history())
                .last()
                .extracting(SavedCalibration::note)
                .isEqualTo("it's; done, \"now\"");

        rig.ask("CAL:FACT:REST");
        assertThat(rig.board.eepromImage()).isEqualTo(fresh);
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void coefficientsGoOutAndInBitForBitAndCanBeDiscarded() throws ShieldException {
        String saved = rig.ask("CONF:CURR MIN;:CAL:COEF?");
        assertThat(rig.ask("CAL:COEF 0.5,0;COEF?")).isEqualTo("+5.00000000E-01,+0.00000000E+00");
        assertThat(rig.ask("CAL:DISC;COEF?")).isEqualTo(saved);

        rig.ask("CAL:COEF " + saved);

        Calibration now = rig.store.current();
        assertThat(now.coefficients(Scale.CurrentDC500u))
                .isEqualTo(now.user().orElseThrow().get(Scale.CurrentDC500u));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CAL:ABOR", "*RST", "VOLT:RANG 50", "MEAS:RES?", "CAL:SEC:STAT ON"})
    void theseEndARun(String line) {
        rig.ask("CONF:VOLT 5", "SIM:INP 0", "CAL:ZERO");
        assertThat(rig.meterIsFree()).isFalse();

        rig.ask(line);

        assertThat(rig.meterIsFree()).isTrue();
    }
}
