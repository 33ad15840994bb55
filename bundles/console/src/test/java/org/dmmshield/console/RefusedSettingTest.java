package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a refused setting, a script that never reads the errors gets no number. On the simulator. */
class RefusedSettingTest extends OnRig {
    private static final String REFUSED = "CONF:VOLT 1e6";

    @BeforeEach
    void measureVolts() {
        rig.ask("CONF:VOLT 5;:SIM:INP 2;:CALC:AVER ON;:READ?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                REFUSED,
                "CONF:FREQ",
                "CONFF:VOLT 5",
                "CONF:VOLT,5",
                "MEAS:FRES?",
                "MEAS:VOLT? 1e6",
                "FUNC 'FREQ'",
                "VOLT:RANG",
                "SAMP:COUN 0",
                "TRIG:SOUR INT",
                "CALC:FUNC NULL;STAT maybe",
                "*RCL 1",
                "*RST 1",
                "*ESE 256;:CONF:VOLT",
                "NONSENSE;*RST",
                "STAT:PRES;VOLT:RANG 1e6"
            })
    void theseStopTheReadingsAndTheRelays(String line) {
        rig.ask("CONF:RES", line);
        long clocks = rig.board.counters().clocks();

        assertThat(rig.ask("READ?", "INIT;*WAI;FETC?")).isEqualTo(Rig.NO_NUMBER + "\n" + Rig.NO_NUMBER);

        assertThat(rig.board.counters().clocks()).isEqualTo(clocks);
        assertThat(rig.errors()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DISP:NONSENSE 1", "SYST:NONSENSE", "*ESE 256", "*TRG", "VOLT:NONSENSE?", "MEAS", "hello"})
    void theseWouldHaveChangedNoReading(String line) {
        assertThat(rig.number(line, "READ?")).isCloseTo(2, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FETC?", "R?", "DATA:REM? 1", "DATA:LAST?", "CALC:AVER:AVER?", "CALC:TOT?", "*OPC;:read1?"})
    void everyWayToAReadingIsClosed(String query) {
        assertThat(rig.ask(REFUSED, query)).isEqualTo(Rig.NO_NUMBER);
    }

    @Test
    void neitherATriggerNorCalibrationNorDigilentsCommandsMeasure() {
        rig.ask("SIM:INP 0;:TRIG:SOUR BUS;:INIT", REFUSED, "*TRG", "CAL:ZERO", "VOLT:RANG:AUTO ONCE");
        assertThat(rig.ask("SYST:ERR:COUN?")).isEqualTo("3");

        assertThat(rig.ask("STAT:OPER:COND?")).isEqualTo("48");
        assertThat(rig.ask("DMMMeasureAvg", "DMMMeasureRep", "DMMCalibZ").lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("ERROR, A setting was refused"));
        assertThat(rig.meterIsFree()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {REFUSED, "CONF:FREQ", "CONF:VOLT five"})
    void aReadingOnTheSameLineIsAnswered(String setting) {
        assertThat(rig.ask(setting + ";:READ?")).isEqualTo(Rig.NO_NUMBER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"SYST:ERR?", "SYST:ERR:CODE:ALL?", "*CLS", "*RST", "CONF:VOLT", "MEAS?", "DMMConfig VoltageDC5"})
    void theseOpenItAgain(String line) {
        rig.ask(REFUSED, "READ?", line);

        assertThat(rig.number("READ?")).isCloseTo(2, within(0.005));
    }

    @Test
    void allErrorNumbersAreTakenAtOnce() {
        assertThat(rig.ask("*TRG", REFUSED, "SYST:ERR:CODE:ALL?;ALL?")).isEqualTo("-211,-222;0");
    }

    @Test
    void anOlderErrorDoesNotStandForIt() {
        assertThat(rig.ask("*TRG", REFUSED, "SYST:ERR?", "READ?")).endsWith(Rig.NO_NUMBER);
    }

    @Test
    void anotherClientNeitherSuffersNorHidesIt() throws Exception {
        StringBuilder answers = new StringBuilder();
        rig.ask(REFUSED);

        try (Conversation other = rig.consoles.trusted(Rig.NAME, answers::append, error -> {})) {
            other.execute("READ?;*CLS;:CONF:VOLT");
        }

        assertThat(Double.valueOf(answers.toString())).isCloseTo(2, within(0.005));
        assertThat(rig.ask("READ?")).isEqualTo(Rig.NO_NUMBER);
        assertThat(rig.errors()).containsExactly(-222);
    }
}
