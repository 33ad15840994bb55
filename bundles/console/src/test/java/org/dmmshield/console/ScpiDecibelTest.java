package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScpiDecibelTest extends OnRig {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1V | CALC:FUNC DBM;STAT ON | 2.218",
                "-1V | CALC:STAT ON;FUNC DBM | 2.218",
                "1V | CALC:FUNC DBM;DBM:REF 50;:CALC:STAT ON | 13.010",
                "1V | CALC:FUNC DB;STAT ON;DB:REF -10 | 12.218",
                "3V | CALC:NULL ON;NULL:OFFS 2;:CALC:DBM ON | 2.218",
                "1V | CALC:DB ON;DBM ON | 2.218",
                "0V+1Vrms | CALC:FUNC DBM;DBM:REF 50;:CONF:VOLT:AC;:CALC:STAT ON | 13.010",
                "1V | CALC:DBM:REF 50;*RST;:CALC:FUNC DBM;STAT ON | 13.010",
                "1V | CALC:FUNC DBM;STAT ON;:CONF:VOLT | 1"
            })
    void reads(String input, String settings, double expected) {
        assertThat(rig.number("SIM:INP " + input, settings, "READ?")).isCloseTo(expected, within(0.03));
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void withoutAReferenceTheFirstReadingIsZeroDecibels() {
        assertThat(rig.number("SIM:INP 0.4", "CALC:FUNC DB;STAT ON", "READ?")).isZero();
        assertThat(rig.number("SIM:INP 4", "READ?")).isCloseTo(20, within(0.03));
        assertThat(rig.number("CALC:DB:REF?")).isCloseTo(-5.740, within(0.03));
    }

    @Test
    void noVoltsAreMinusInfinityAndAnOverloadOfEitherSignIsPlusInfinity() {
        rig.ask("CONF:VOLT 5", "SIM:INP 1", "CALC:NULL ON;DBM ON");

        assertThat(rig.ask("READ?")).isEqualTo("-9.90000000E+37");
        assertThat(rig.ask("SIM:INP -20", "READ?")).isEqualTo("+9.90000000E+37");
    }

    @Test
    void limitsAndStatisticsAreInDecibelsAndNothingIsTotalled() {
        rig.ask("SIM:INP 1", "CALC:AVER ON;:READ?", "CALC:DBM ON;LIM:LOW 2;UPP 3;STAT ON", "READ?");

        assertThat(rig.ask("CALC:LIM:FAIL?;:CALC:AVER:COUN?")).isEqualTo("0;1");
        assertThat(rig.number("CALC:AVER:AVER?")).isCloseTo(2.218, within(0.03));
        assertThat(rig.ask("CALC:TOT?")).isEqualTo(Rig.NO_NUMBER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONF:RES;:CALC:FUNC DBM;STAT ON",
                "CONF:CURR;:CALC:STAT ON;FUNC DB",
                "CONF:DIOD;:CALC:DB ON",
                "CONF:SENS 'linear:0..1V=0..9 bar';:CALC:DBM ON"
            })
    void onlyVoltsHaveDecibels(String line) {
        rig.ask(line);

        assertThat(rig.errors()).containsExactly(-221);
        assertThat(rig.ask("CALC:DB?;DBM?")).isEqualTo("0;0");
    }
}
