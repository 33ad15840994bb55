package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusRulesTest extends BoardFixture {
    private static final String HY3131_READ = "00000001" + "0";
    private static final String EEPROM_READ = "1100000000";

    /** In a script, LINE+ and LINE- are edges, ? is a sample, and a number is a wait in nanoseconds. */
    private void play(String script) throws ShieldException {
        for (String step : script.split(" ")) {
            if (step.equals("?")) {
                host.pins.read();
            } else if (Character.isDigit(step.charAt(0))) {
                host.time.spin(Long.parseLong(step));
            } else {
                host.pins.write(Line.valueOf(step.substring(0, step.length() - 1)), step.endsWith("+"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CS_DMM- CS_EEPROM+, Both chips selected",
        "CS_EEPROM+ CS_DMM-, Both chips selected",
        "CLK+ CS_DMM-, The clock was not low",
        "CS_DMM- CLK+ 999 DI+, DI moved",
        "CS_EEPROM+ 999 CLK+ 999 DI+, DI moved",
        "CS_DMM- CLK+ 19 CLK-, HY3131 clock high",
        "CS_DMM- CLK+ 20 CLK- 59 CLK+, HY3131 clock low",
        "CS_DMM- DI+ 59 CLK+, HY3131 DI setup",
        "CS_EEPROM+ 99 CLK+, EEPROM CS setup",
        "CS_EEPROM+ 100 DI+ 99 CLK+, EEPROM DI setup",
        "CS_EEPROM+ 100 CLK+ 249 CLK-, EEPROM clock high",
        "CS_EEPROM+ 100 CLK+ 301 CLK- 199 CLK+, EEPROM clock low",
        "CS_EEPROM+ 100 CLK+ 250 CLK- 249 CLK+, EEPROM clock period",
        "CS_EEPROM+ CS_EEPROM- 249 CS_EEPROM+, EEPROM CS low",
        "CS_EEPROM+ 299 ? 1 ?, DO sampled before it is valid: EEPROM status"
    })
    void countsEachBreachOnce(String script, String violation) throws Exception {
        expectViolations(violation);
        play(script);
        assertThat(board.counters().violations()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CS_DMM- DI+ 60 CLK+ 20 CLK- DI- 60 CLK+",
                "CS_EEPROM+ DI+ 100 CLK+ 250 CLK- 250 CLK+ 300 CLK- 200 CLK+ 250 CLK- CS_EEPROM- 250 CS_EEPROM+ 300 ?",
                "CLK+ DI+ CLK- CLK+ DI- ?"
            })
    void allowsTheLimitsThemselvesAndAnythingOnAnIdleBus(String script) throws Exception {
        play(script);
        assertThat(board.counters().violations()).isZero();
    }

    @Test
    void dataMustNotBeSampledBeforeItIsValid() throws Exception {
        expectViolations("DO sampled before it is valid: HY3131", "DO sampled before it is valid: EEPROM output");
        host.set(Line.CS_DMM, false);
        host.clock(HY3131_READ);
        play("CLK+ 100 CLK- 59 ? 1 ? CS_DMM+ CS_EEPROM+ 999");
        host.clock(EEPROM_READ);
        play("CLK+ 249 ? 1 ?");
        assertThat(board.counters().violations()).isEqualTo(2);
    }

    @Test
    void theTestRegisterTakesOnlyTwoValues() throws Exception {
        expectViolations("61 written to register 37");
        for (int value : new int[] {0x00, 0x60, 0x61}) {
            host.write(0x37, value);
        }
        assertThat(board.counters().violations()).isOne();
    }

    @Test
    void describesAHundredViolationsAndCountsAll() throws Exception {
        expectViolations(Collections.nCopies(100, "Both chips").toArray(String[]::new));
        play("CS_EEPROM+" + " CS_DMM- CS_DMM+".repeat(150));
        assertThat(board.counters().violations()).isEqualTo(150);
    }
}
