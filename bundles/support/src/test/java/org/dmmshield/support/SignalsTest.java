package org.dmmshield.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalsTest {
    @ParameterizedTest
    @CsvSource({
        "5V+20mVrms, 5, 0.02, VOLT",
        "-5 V + 20 mV RMS, -5, 0.02, VOLT",
        "+5+1e+0Arms, 5, 1, AMPERE",
        "1e+1+0.5rms, 10, 0.5, VOLT"
    })
    void readsALevelWithAcOnTop(String text, double level, double rms, Unit unit) {
        assertThat(Signals.parse(text, Optional.of(Unit.VOLT))).isEqualTo(Signal.withRipple(level, rms, unit));
    }

    @ParameterizedTest
    @CsvSource({"+3.3, 3.3", "1e+1V, 10"})
    void aPlusAloneAddsNoAc(String text, double level) {
        assertThat(Signals.parse(text, Optional.of(Unit.VOLT))).isEqualTo(Signal.constant(level, Unit.VOLT));
    }

    @ParameterizedTest
    @CsvSource({
        "5V+20mArms, volts twice",
        "5Ohm+1rms, volts twice",
        "5V+-1Vrms, volts twice",
        "5V+20mV, is not a value",
        "5+1rms, give its unit",
        "-1Ohm, is negative"
    })
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Signals.parse(text, Optional.empty())).hasMessageContaining(cause);
    }
}
