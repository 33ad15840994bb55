package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.dmmshield.api.ShieldException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts for a 34401A or a 34461A take for granted: ranges, resolution, a front panel and IEEE 488.2's syntax. */
class ScpiBenchMeterTest extends OnRig {

    @Test
    void aRangeAboveOursLeavesOhmsAndReadsTheVolts() {
        assertThat(rig.number("CONF:RES", "CONF:VOLT:DC 100", "SIM:INP 12V", "READ?"))
                .isCloseTo(12, within(0.03));
        assertThat(rig.ask("SIM:INP 90V", "READ?")).isEqualTo("+9.90000000E+37");
    }

    @ParameterizedTest
    @CsvSource({
        "VOLT, 100, 50",
        "VOLT, 1000, 50",
        "VOLT:AC, 100, 30",
        "VOLT:AC, 750, 30",
        "RES, 100E6, 50E6",
        "CURR, 10, 5",
        "CURR:AC, 10, 5"
    })
    void aRangeAboveOursTakesTheTopScale(String function, String range, double top) {
        String query = function + ":RANG?";

        assertThat(rig.number("CONF:" + function + " " + range, query)).isEqualTo(top);
        assertThat(rig.number("*RST", function + ":RANG " + range, query)).isEqualTo(top);
        assertThat(rig.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CONF:CONT 1000;:CONF:DIOD 10;:FUNC? | \"DIOD\"",
                "CONF:VOLT 5,MAX;:VOLT:NPLC?;RES? | +1.00000000E+01;+1.00000000E-04",
                "CONF:VOLT 10,0.003;:VOLT:NPLC?;RES? | +1.00000000E+01;+3.00000000E-03",
                "CONF:VOLT 10,1E-4;:VOLT:NPLC? | +2.00000000E+01",
                "CONF:VOLT 5,MIN;:VOLT:NPLC?;RES? | +1.00000000E+02;+1.00000000E-05",
                "CONF:VOLT 5,MIN;:CONF:VOLT 5,DEF;:VOLT:NPLC? | +2.00000000E+01",
                "CURR:RANG 0.05;RES 1 UA;NPLC?;:VOLT:NPLC? | +1.00000000E+01;+2.00000000E+01",
                "VOLT:RANG 1;RES 3E-7;NPLC?;RES? | +1.00000000E+02;+1.00000000E-05",
                "VOLT:RANG 1;RES 0.01;NPLC 1;NPLC?;RES? | +1.25000000E+00;+1.00000000E-05",
                "VOLT:RANG 1;RES? MIN;RES? MAX | +1.00000000E-05;+1.00000000E-04",
                "VOLT:AC:RANG 1;RES 1E-4;RES? | +1.00000000E-04",
                "DISP?;DISP OFF;DISP:STAT?;:DISP:WIND1:STAT 1;:DISP? | 1;0;1",
                "DISP:TEXT 'a;\"b\"';TEXT?;TEXT:CLE;:DISP:TEXT? | \"a;\"\"b\"\"\";\"\"",
                "DISP:VIEW HIST;VIEW?;BRIG 0.5;BRIG? | HIST;+5.00000000E-01",
                "DISP OFF;:SYST:BEEP:STAT OFF;*RST;:DISP?;:SYST:BEEP:STAT? | 1;0",
                "SYST:BEEP;REM;RWL;LOC;LFR?;LFR 60;LFR?;:ROUT:TERM? | 50;60;FRON",
                "ZERO:AUTO?;AUTO ONCE;AUTO?;:VOLT:DC:ZERO:AUTO ON;:ZERO:AUTO? | 1;0;1",
                "INP:IMP:AUTO?;AUTO ON;:VOLT:IMP:AUTO? | 0;1",
                "DET:BAND?;BAND 50;BAND?;BAND MIN;:VOLT:AC:BAND? | +2.00000000E+01;+2.00000000E+01;+3.00000000E+00",
                "*ESE #H2c;*ESE?;*ESE #q17;*ESE?;*ESE #B101;*ESE? | 44;15;5",
                "VOLT:RANG #H5;RANG?;:DISP #B0;:DISP? | +5.00000000E+00;0",
                "SENS1:VOLT:RANG 5;RANG?;:CALC1:STAT?;:SENSE1:FUNC1? | +5.00000000E+00;0;\"VOLT\""
            })
    void answers(String line, String answer) {
        assertThat(rig.ask(line)).isEqualTo(answer);
        assertThat(rig.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CONF:VOLT 1001 | -222",
                "CURR:RANG 11 | -222",
                "VOLT:RES -1 | -222",
                "VOLT:RES 1 A | -131",
                "RES:RANG:AUTO ONCE | -221",
                "*ESE #B12 | -104",
                "*ESE #H | -104",
                "*ESE #HFFFFFFFFFFFFFFFFFF | -222",
                "SENS2:FUNC 'RES' | -113",
                "SENS11:FUNC 'RES' | -113",
                "*RST1 | -113",
                "SYST:LFR 55 | -224"
            })
    void refuses(String line, int error) {
        rig.ask(line);

        assertThat(rig.errors()).containsExactly(error);
        assertThat(rig.ask("FUNC?;:VOLT:RANG:AUTO?")).isEqualTo("\"VOLT\";1");
    }

    @ParameterizedTest
    @CsvSource({"MAX, 0.2", "DEF, 0.4", "MIN, 2"})
    void theResolutionOfAMeasureSetsItsPace(String resolution, double seconds) {
        rig.ask("MEAS:VOLT? 5," + resolution, "SAMP:COUN 50");
        long start = rig.store.bus().timeline().nanos();

        rig.ask("INIT;*WAI");

        assertThat((rig.store.bus().timeline().nanos() - start) / 1e9 / 50).isCloseTo(seconds, withinPercentage(10));
    }

    @Test
    void autorangeOnceFindsTheScaleAndKeepsIt() {
        assertThat(rig.ask("CONF:VOLT 50", "SIM:INP 0.3", "VOLT:RANG:AUTO ONCE;AUTO?;:VOLT:RANG?"))
                .isEqualTo("0;+5.00000000E-01");

        rig.board.unplug();
        rig.ask("VOLT:RANG:AUTO ONCE");
        assertThat(rig.errors()).containsExactly(-240);
    }

    @Test
    void theFrontPanelLeavesTheReadingsInMemory() {
        assertThat(rig.number("SIM:INP 2", "INIT", "DISP:TEXT 'busy';:SYST:BEEP;:ZERO:AUTO OFF", "FETC?"))
                .isCloseTo(2, within(0.005));
        assertThat(rig.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"FUNC 'FREQ'", "CONF:VOLT 1,2,3", "VOLT:RANG 5 HZ", "CONF:SENS 'ntc'", "CAL:COEF 1"})
    void anErrorHasOneCommaWhichFollowsItsNumber(String line) {
        assertThat(rig.ask(line, "SYST:ERR?")).matches("-\\d+,\"[^,]+\"");
    }

    @Test
    void theCalibrationsCountAndTextAreThoseOfTheHistory() throws ShieldException {
        int before = rig.store.history().size();
        assertThat(rig.number("CAL:COUN?")).isEqualTo(before);

        rig.ask("CONF:VOLT 5;:CAL:COEF 0.001,0;STOR 'by \"Fluke\"'");

        assertThat(rig.store.history()).hasSizeGreaterThan(before);
        assertThat(rig.ask("CAL:COUN?;STR?")).isEqualTo(rig.store.history().size() + ";\"by \"\"Fluke\"\"\"");
    }
}
