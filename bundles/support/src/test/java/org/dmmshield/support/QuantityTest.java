package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.dmmshield.api.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.7k       | 4700    |
            4,7 kΩ     | 4700    | OHM
            4.7k\u2126 | 4700    | OHM
            4.7 KOhms  | 4700    | OHM
            10meg      | 1e7     |
            2.2 MOhm   | 2.2e6   | OHM
            50 mOhm    | 0.05    | OHM
            500µA      | 0.0005  | AMPERE
            500 uA     | 0.0005  | AMPERE
            -4900 mV   | -4.9    | VOLT
            −1.5\u00a0v | -1.5   | VOLT
            1e-3       | 0.001   |
            +.5V       | 0.5     | VOLT
            0,500      | 0.5     |
            1.000      | 1       |
            1234,567   | 1234.567|
            """)
    void readsValuesAsPeopleTypeThem(String text, double value, Unit unit) {
        assertThat(Quantity.parse(text)).isEqualTo(new Quantity(value, Optional.ofNullable(unit)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,000     | Write 1000 or 1.000
            -4,900 mV | ambiguous
            1,000,000 | no thousands separators
            1 000     | no thousands separators
            NaN       | is not a value
            ''        | is not a value
            10³       | is not a value
            1e999     | too large
            3 W       | The choices are V, A and Ohm
            500MA     | Write m for milli
            """)
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Quantity.parse(text)).hasMessageContaining(cause);
    }

    @Test
    void aWrongUnitIsNamedBesideTheRightOne() {
        assertThat(Quantity.parse("3.3", Unit.VOLT)).isEqualTo(3.3);
        assertThatThrownBy(() -> Quantity.parse("120mA", Unit.VOLT))
                .hasMessage("\"120mA\" is in A, but a value in V is needed.");
    }
}
