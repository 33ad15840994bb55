package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.dmmshield.api.Jack;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalsTest extends BoardFixture {
    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, 100, OHM, 0",
        "VoltageDC5, 0.1, AMPERE, 0",
        "VoltageAC5, 100, OHM, 0",
        "CurrentDC500m, 3, VOLT, 0",
        "VoltageDC50, -50, VOLT, -50",
        "VoltageAC5, -3, VOLT, 3",
        "Resistance500, -10, OHM, 0",
        "Diode, 0.65, VOLT, 0.65",
        "Diode, 1200, OHM, 1.2"
    })
    void eachFunctionSensesASignalInItsOwnWay(Scale scale, double level, Unit unit, double reads) throws Exception {
        apply(level, unit);
        host.settleOn(scale);
        assertThat(host.value()).isCloseTo(reads, within(scale.fullScale() * 2e-4));
    }

    @ParameterizedTest
    @CsvSource({"Resistance50M", "Resistance50", "Continuity", "Diode"})
    void openProbesSaturateTheScalesThatDriveACurrent(Scale scale) throws Exception {
        assertThat(board.signal()).isEqualTo(Signal.OPEN);
        host.settleOn(scale);
        assertThat(host.counts()).isEqualTo(0x7FFFFE);
    }

    @ParameterizedTest
    @CsvSource({
        "Resistance5k, 1, VOLT, 0x7FFFFE",
        "VoltageDC5, 8, VOLT, 0x7FFFFE",
        "VoltageDC5, -8, VOLT, -0x7FFFFE",
        "VoltageDC50, 1000, VOLT, 0x7FFFFE",
        "VoltageDC50, -1e308, VOLT, -0x7FFFFE",
        "VoltageAC50m, 30, VOLT, 0x1FFFFFFFFF"
    })
    void tooMuchSaturates(Scale scale, double level, Unit unit, long counts) throws Exception {
        apply(level, unit);
        host.settleOn(scale);
        assertThat(host.counts()).isEqualTo(counts);
    }

    @ParameterizedTest
    @CsvSource({
        "CurrentDC5, MILLIAMP, 0.05, 2.5",
        "CurrentAC5, MILLIAMP, 0.04, 2",
        "CurrentDC500m, AMP, 5, 0.1",
        "CurrentDC50m, AMP, 2, 0.04",
        "CurrentAC5m, AMP, 5, 0.001"
    })
    void theWrongJackGivesWhatTheShuntsWould(Scale scale, Jack jack, double amperes, double reads) throws Exception {
        board.useJack(jack);
        board.useJack(Jack.VOLT_OHM);
        apply(amperes, Unit.AMPERE);
        host.settleOn(scale);
        assertThat(host.value()).isCloseTo(reads, withinPercentage(7));
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 100, 3.025", "VoltageAC5, 80, 2.1794"})
    void aStepInMidConversionGivesAMixedValue(Scale scale, long millis, double reads) throws Exception {
        apply(1, Unit.VOLT);
        host.select(scale);
        host.skip((32_000 + millis) * Host.MS);
        apply(4, Unit.VOLT);
        assertThat(host.value()).isCloseTo(reads, within(0.01));
        assertThat(host.value()).isCloseTo(4, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "SINE, 1600, 3.2732, 3.2732, 0.7268",
        "SINE, 20, 2, 2, 2",
        "SINE, 160, 2.2546, 1.7454, 2.2546",
        "RAMP, 1600, 0.5, 1.5, 2.5"
    })
    void aMovingSignalIsAveragedOverEachConversion(
            Signal.Shape shape, long periodMillis, double first, double second, double third) throws Exception {
        apply(shape == Signal.Shape.SINE ? 2 : 0, Unit.VOLT);
        host.settleOn(Scale.VoltageDC5);
        board.apply(new Signal(shape, Unit.VOLT, 2, 2, Duration.ofMillis(periodMillis)));
        assertThat(new double[] {host.value(), host.value(), host.value()})
                .containsExactly(new double[] {first, second, third}, within(5e-3));
    }
}
