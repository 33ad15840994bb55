package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.dmmshield.api.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DisplayTest {
    @ParameterizedTest
    @CsvSource({
        "3.3, VoltageDC5, 3.30000 V",
        "3.3, VoltageDC50, 3.3000 V",
        "-0.0123456789, VoltageDC50m, -12.3457 mV",
        "-1e-9, VoltageDC5, 0.00000 V",
        "4700, Resistance5k, 4.70000 kΩ",
        "33e6, Resistance50M, 33.0000 MΩ",
        "0.25, Continuity, 0.250 Ω",
        "330e-6, CurrentAC500u, 330.000 µA",
        "0.65, Diode, 0.65000 V"
    })
    void theScaleFixesThePrefixAndTheDecimals(double value, Scale scale, String shown) {
        assertThat(Display.value(value, scale)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "0.005, VoltageDC5, ±0.005 V",
        "5.000000000000001e-7, CurrentDC500u, ±0.5 µA",
        "0.005001, VoltageDC5, ±0.00501 V"
    })
    void anUncertaintyIsShortAndRoundedUp(double uncertainty, Scale scale, String shown) {
        assertThat(Display.uncertainty(uncertainty, scale)).isEqualTo(shown);
    }

    @ParameterizedTest
    @EnumSource(Scale.class)
    void whatIsShownCanBeTypedBack(Scale scale) {
        double value = scale.fullScale() / 7;

        assertThat(Quantity.parse(Display.value(value, scale), scale.unit()))
                .isCloseTo(value, within(scale.fullScale() / 500_000));
    }
}
