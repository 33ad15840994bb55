package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ohms are from the tables of IEC 60751 and of the 44007 thermistor. */
class ScpiTemperatureTest extends OnRig {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "138.51 | MEAS:TEMP? | 100",
                "138.51 | MEAS:TEMP? RTD,85,1,MAX | 100",
                "1385.1 | TEMP:TRAN:RTD:RES 1000;:CONF:TEMP RTD,DEF;:READ? | 100",
                "1385.1 | CONF:TEMP;:TEMP:TRAN:RTD:RES 1 KOHM;:READ? | 100",
                "5000 | MEAS:TEMP? THER,5000 | 25",
                "339.4 | FUNC 'TEMP';:TEMP:TRAN:TYPE THER;:READ? | 100",
                "138.51 | UNIT:TEMP F;:MEAS:TEMP? | 212",
                "138.51 | CONF:TEMP;:CALC:NULL ON;NULL:OFFS 9;:UNIT:TEMP K;:READ? | 373.15",
                "140.51 | CONF:TEMP;:CONF:SENS:LEAD 2;:UNIT:TEMP F;:READ? | 212",
                "138.51 | RES:RANG 50;:FUNC 'TEMP';:READ? | 100",
                "138.51 | UNIT:TEMP F;:CONF:TEMP;:FUNC 'RES';:READ? | 138.51",
                "138.51 | CONF:TEMP;:MEAS:RES? | 138.51",
                "138.51 | UNIT:TEMP F;:CONF:TEMP;:CONF:SENS 'pt100';:READ? | 100",
                "138.51 | UNIT:TEMP F;*RST;:MEAS:TEMP? | 100"
            })
    void reads(String ohms, String line, double expected) {
        assertThat(rig.number("SIM:INP " + ohms + " OHM", line)).isCloseTo(expected, within(0.3));
        assertThat(rig.errors()).isEmpty();
    }

    @Test
    void itIsAFunctionLikeTheOthers() {
        assertThat(rig.ask("CONF:TEMP THER;:FUNC?;:TEMP:TRAN:TYPE?;THER:TYPE?;:UNIT:TEMP?;:CONF:SENS?"))
                .isEqualTo("\"TEMP\";THER;5000;C;\"44007\"");
        assertThat(rig.ask("CONF?")).startsWith("TEMP ");
        assertThat(rig.ask("UNIT:TEMP K;:CONF:SENS:UNIT?")).isEqualTo("\"K\"");
        assertThat(rig.ask("FUNC 'VOLT';FUNC?;:CONF:SENS?")).isEqualTo("\"VOLT\";\"NONE\"");
        assertThat(rig.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"FRTD,85", "TC,K", "FTH", "RTD,91", "THER,10000"})
    void aProbeThatWeCannotReadIsRefused(String probe) {
        assertThat(rig.ask("MEAS:TEMP? " + probe)).isEqualTo(Rig.NO_NUMBER);
        assertThat(rig.errors()).containsExactly(-224);
        assertThat(rig.ask("FUNC?")).isEqualTo("\"VOLT\"");
    }

    @ParameterizedTest
    @CsvSource({"RTD, OPEN", "THER, OPEN", "THER, 1 OHM"})
    void aBrokenProbeGivesNoTemperature(String probe, String input) {
        assertThat(Math.abs(rig.number("SIM:INP " + input, "UNIT:TEMP F;:MEAS:TEMP? " + probe)))
                .isGreaterThanOrEqualTo(9.9e37);
    }
}
