package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The input filter, and DC under AC. */
class AnalogInputTest {
    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        bench.close();
    }

    @ParameterizedTest
    @EnumSource
    void theFirstReadingAfterAChangeOfScaleOrRateIsAccurate(Rate rate) throws Exception {
        for (Scale scale : Scale.values()) {
            double input = 0.98 * scale.fullScale();
            bench.apply(input, scale);
            for (Rate next : List.of(rate, Rate.DEFAULT, rate)) {
                assertThat(bench.meter.read(Measurement.of(scale).at(next)).value())
                        .as("%s at %s", scale, next)
                        .hasValueCloseTo(input, within(scale.accuracy().orElse(scale.fullScale() / 1000)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSingleReadingWaitsForTheFilterToFollowAStepBeforeTheCall(Rate rate) throws Exception {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            bench.idle(Duration.ofNanos(random.nextLong((long) (3e9 / rate.perSecond()))));
            double volts = i % 9 == 0 ? 40 : random.nextDouble(-4.9, 4.9) / (i % 3 == 0 ? 1 : 50);
            bench.apply(volts, Scale.VoltageDC5);

            Reading reading = bench.meter.read(Measurement.of(Scale.VoltageDC5).at(rate));

            assertThat(reading.value().orElse(40)).isCloseTo(volts, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VoltageAC50m, 5, 0.02, OVERLOAD",
        "VoltageAC500m, -5, 0.02, OVERLOAD",
        "VoltageAC500m, 2.4, 0.4, OVERLOAD",
        "VoltageAC500m, 1.5, 0.4, OK",
        "VoltageAC5, 5, 0.02, OK",
        "CurrentAC500u, 0.012, 0.0001, OVERLOAD",
        "CurrentAC5, 1, 4.9, OK"
    })
    void aClippedInputIsAnOverload(Scale scale, double level, double ripple, Status status) throws Exception {
        bench.board.useJack(scale.jack());
        bench.board.apply(Signal.withRipple(level, ripple, scale.unit()));

        Reading reading = bench.meter.read(scale);

        assertThat(reading.status()).isEqualTo(status);
        assertThat(reading.value().orElse(ripple)).isCloseTo(ripple, within(scale.fullScale() / 1000));
    }

    @ParameterizedTest
    @CsvSource({
        "5, false, VoltageAC5",
        "-48, false, VoltageAC30",
        "1.5, false, VoltageAC500m",
        "0.1, false, VoltageAC50m",
        "5, true, VoltageAC50m",
        "48, true, VoltageAC50m"
    })
    void autorangeStaysOnAScaleThatHoldsTheLevel(double level, boolean coupled, Scale scale) throws Exception {
        bench.board.setAcCoupled(coupled);
        bench.board.apply(Signal.withRipple(level, 0.02, Unit.VOLT));

        List<Reading> readings = MeterRig.take(bench.meter.stream(Measurement.of(AutoRange.VoltageACAuto)), 2000);

        assertThat(readings).allSatisfy(reading -> {
            assertThat(reading.scale()).hasValue(scale);
            assertThat(reading.value()).hasValueCloseTo(0.02, within(scale.fullScale() / 1000));
        });
        assertThat(bench.board.counters().relayOperations()).isLessThanOrEqualTo(3);
    }

    @Test
    void autorangeGoesUpWhenALevelAppears() throws Exception {
        bench.apply(0.02, Scale.VoltageAC50m);
        ReadingStream stream = bench.meter.stream(Measurement.of(AutoRange.VoltageACAuto));
        stream.next();
        bench.board.apply(Signal.withRipple(5, 0.02, Unit.VOLT));

        assertThat(MeterRig.take(stream, 20)).allSatisfy(reading -> {
            assertThat(reading.scale()).hasValue(Scale.VoltageAC5);
            assertThat(reading.value()).hasValueCloseTo(0.02, within(0.005));
        });
    }
}
