package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sensors and totals through SCPI, on the simulator. */
class ScpiSensorTest extends OnRig {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pt100                      | 60.26OHM | -100 | degC
        ntc:10000,3950             | 10KOHM   | 25   | degC
        4-20mA:0..10 bar           | 12MA     | 5    | bar
        linear:0..0.075V=0..100 A  | 30MV     | 40   | A
        """)
    void readsAndTellsEachKindOfSensor(String sensor, String input, double value, String unit) {
        rig.ask("CONF:SENS pt1000");

        assertThat(rig.number("CONF:SENS \"" + sensor + "\"", "SIM:INP " + input, "READ?"))
                .isCloseTo(value, within(0.1));
        assertThat(rig.ask("CONF:SENS?;SENS:UNIT?;:SYST:ERR:COUN?")).isEqualTo('"' + sensor + "\";\"" + unit + "\";0");
    }

    @Test
    void leadsNullAndLimitsFollowTheSensor() {
        rig.ask("CONF:SENS pt100", "CONF:SENS:LEAD 2 OHM", "SIM:INP 102", "CALC:NULL ON", "READ?");
        assertThat(rig.number("CALC:NULL:OFFS?")).isCloseTo(0, within(0.1));
        assertThat(rig.number("CONF:SENS:LEAD?")).isEqualTo(2);

        assertThat(rig.number("CALC:LIM:UPP 80;STAT ON", "SIM:INP 140.51", "READ?"))
                .isCloseTo(100, within(0.1));
        assertThat(rig.ask("CALC:LIM:FAIL?")).isEqualTo("1");
        assertThat(rig.ask("CALC:LIM:UPP 110 OHM", "SYST:ERR?")).contains("-131");
        assertThat(rig.ask("CONF:SENS pt1000", "CALC:LIM?;NULL?")).isEqualTo("0;0");
    }

    @Test
    void anOpenLoopIsAnOverloadAndQuestionable() {
        assertThat(rig.ask("CONF:SENS '4-20mA:0..10 bar'", "SIM:INP 2MA", "READ?;:STAT:QUES:COND?"))
                .isEqualTo("-9.90000000E+37;2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        FUNC "VOLT"      | -221 | like CurrentDC50m
        CURR:RANG 0.005  | -221 | holds 21 mA
        CONF:SENS secret | -224 | pt100; pt1000
        CONF:SENS:LEAD 1 | -221 | resistive
        """)
    void aRefusalLeavesTheSensorAsItWas(String command, String code, String advice) {
        rig.ask("CONF:SENS '4-20mA:0..10 bar'", command);

        assertThat(rig.ask("SYST:ERR?")).contains(code, advice).doesNotContain("secret");
        assertThat(rig.number("SIM:INP 12MA", "READ?")).isCloseTo(5, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"MEAS:RES?", "CONF:RES", "CONF:SENS NONE", "*RST"})
    void aPlainFunctionEndsTheSensor(String command) {
        rig.ask("CONF:SENS pt100", "SIM:INP 100", command);

        assertThat(rig.ask("CONF:SENS?;:SYST:ERR:COUN?")).isEqualTo("\"NONE\";0");
    }

    @Test
    void theTotalCoversTheLatestReadings() {
        rig.ask("CONF:CURR 5", "SIM:INP 3.6A", "SAMP:COUN 26", "INIT");

        assertThat(rig.number("CALC:TOT?")).isCloseTo(0.01, within(0.0003));
        assertThat(rig.number("CALC:TOT:MISS?")).isZero();
    }
}
