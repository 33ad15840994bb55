package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How lines are read, and how errors and status are told. */
class ScpiSyntaxTest extends OnRig {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "SENSe:VOLTage:DC:RANGe:UPPer 5;:sens:volt:rang? | +5.00000000E+00",
                "volt:rang 0.4;rang?;rang:auto? | +5.00000000E-01;0",
                "VOLT:RANG 50 MV;*OPC?;RANG? | 1;+5.00000000E-02",
                "VOLT:RANG -3;RANG?;RANG? MIN;RANG? maximum | +5.00000000E+00;+5.00000000E-02;+5.00000000E+01",
                "VOLT:RANG 5;RANG:AUTO ON;AUTO? | 1",
                "CURR:RANG 5MA;RANG? | +5.00000000E-03",
                "CURR:AC:RANG 500ua;RANG? | +5.00000000E-04",
                "CURR:RANG 500µA;RANG? | +5.00000000E-04",
                "CURR:RANG DEF;RANG?;RANG MAX;RANG? | +5.00000000E-01;+5.00000000E+00",
                "RES:RANG 5 mohm;RANG?;RANG 6M;RANG?;RANG 4.7k;RANG? | +5.00000000E+06;+5.00000000E+07;+5.00000000E+03",
                "CONF 5;CONF? | VOLT +5.000000E+00,+1.000000E-05",
                "CONF:VOLT:AC 10,0.001;CONF? | VOLT:AC +3.000000E+01,+1.000000E-03",
                ":configure:scalar:current:dc MIN , DEF;:CONF? | CURR +5.000000E-04,+1.000000E-09",
                "CONF:DIOD;:FUNC? | \"DIOD\"",
                "FUNC \"voltage:ac\";FUNC?;FUNC 'RES';FUNC? | \"VOLT:AC\";\"RES\"",
                "SAMP:COUN MAX;COUN?;COUN 2.4E1;COUN?;COUN? DEF | 10000;24;1",
                "VOLT:NPLC?;NPLC 0.02;NPLC?;NPLC 6;NPLC? | +2.00000000E+01;+1.25000000E+00;+1.00000000E+01",
                "RES:NPLC MAX;NPLC?;:VOLT:NPLC? | +1.00000000E+02;+2.00000000E+01",
                "CALC:LIM:LOW 1;UPP 2;LOW 5;UPP?;LOW? DEF | +5.00000000E+00;-1.00000000E+09",
                "CALC:STAT 1;FUNC AVER;FUNC?;STAT?;NULL?;AVER:STAT? | AVER;1;0;1",
                "*idn? | Kura DMM Shield,DMM Shield,SIM000000001,1.2.3",
                "*TST?;*OPT?;SYST:VERS?; | 0;0;1999.0",
                "*ESE 36;*ESE?;*SRE 255;*SRE? | 36;191",
                "STAT:QUES:ENAB 65535;ENAB?;:STAT:PRES;QUES:ENAB? | 32767;0"
            })
    void answers(String line, String answer) {
        assertThat(rig.raw(line)).isEqualTo(answer + "\n");
        assertThat(rig.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "?? | -102",
                "CONF:VOLT,5 | -102",
                "SAMP:COUN many | -104",
                "*RST 1 | -108",
                "CONF:VOLT 1,2,3 | -108",
                "SAMP:COUN | -109",
                "CONF:VOLT ,1 | -109",
                "VOLTA:RANG 5 | -113",
                "MEAS:FRES? | -113",
                "READ | -113",
                "VOLT:AC:NPLC 1 | -113",
                "VOLT:RANG 5 A | -131",
                "VOLT:RANG 5 HZ | -131",
                "SAMP:COUN 5V | -131",
                "RES:RANG 50 mOhm | -131",
                "FUNC \"VOLT | -151",
                "CAL:ZERO | -221",
                "SAMP:COUN 10001 | -222",
                "SAMP:COUN 0 | -222",
                "VOLT:RANG 1001 | -222",
                "VOLT:NPLC 101 | -222",
                "VOLT:RANG 1e999 | -222",
                "*ESE 256 | -222",
                "SIM:COUN 8388608 | -222",
                "SIM:INP -1 OHM | -222",
                "FUNC 'FREQ' | -224",
                "CALC:STAT maybe | -224"
            })
    void refusesAndChangesNothing(String line, int error) {
        String settings = "CONF?;:SAMP:COUN?;:VOLT:NPLC?;RANG:AUTO?";
        String before = rig.ask(settings);

        assertThat(rig.raw(line + ";:SAMP:COUN 7")).isEmpty();

        assertThat(rig.errors()).containsExactly(error);
        assertThat(rig.ask(settings)).isEqualTo(before);
    }

    @Test
    void theQueueKeepsItsOldestErrorsAndSaysThatItOverflowed() {
        rig.ask("SAMP:COUN 0");
        IntStream.range(0, 30).forEach(i -> rig.ask("NONSENSE"));

        assertThat(rig.ask("SYST:ERR:COUN?;NEXT?")).isEqualTo("20;-222,\"Data out of range;It takes 1 to 10000.\"");
        assertThat(rig.errors()).hasSize(19).startsWith(-113).endsWith(-113, -350);
        assertThat(rig.ask("SYST:ERR?")).isEqualTo("0,\"No error\"");
    }

    @Test
    void eventsReachTheStatusByteThroughTheirMasks() {
        assertThat(rig.ask("*ESR?", "*ESR?", "*STB?")).isEqualTo("128\n0\n0");
        assertThat(rig.ask("NONSENSE", "*STB?", "*ESE 32", "*STB?", "*SRE 32", "*STB?"))
                .isEqualTo("4\n36\n100");
        assertThat(rig.ask("SAMP:COUN 0", "*OPC", "*RST", "*ESR?")).isEqualTo("49");
        assertThat(rig.ask("*CLS", "*STB?;*STB?;*ESE?")).isEqualTo("0;16;32");
        assertThat(rig.ask("STAT:QUES:ENAB 512;:STAT:OPER:ENAB 16", "MEAS:RES?", "*STB?"))
                .endsWith("\n136");
    }

    @Test
    void messagesAreAscii() {
        rig.ask("CONF:RES 50", "SIM:INP 10", "CAL:POS 45");

        assertThat(rig.ask("SYST:ERR?"))
                .startsWith("-340,")
                .contains("45.0000 Ohm")
                .matches("[ -~]*");
    }

    @Test
    void linesEndInAnyWayAndALongOneIsRefusedWhole() throws Exception {
        String script =
                "\uFEFF*OPC?\r*OPT?\r\n\n" + " ".repeat(4091) + "*OPC?\n" + " ".repeat(9000) + "*IDN?\nSYST:ERR?";
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        rig.consoles.converse(Rig.NAME, new ByteArrayInputStream(script.getBytes(UTF_8)), out, error -> {});

        assertThat(out.toString(UTF_8))
                .startsWith("1\n0\n1\nERROR, A line is at most 4096 bytes long.\r\n-363,")
                .hasLineCount(5);
    }
}
