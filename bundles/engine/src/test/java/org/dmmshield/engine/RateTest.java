package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RateTest {
    static Stream<Arguments> ratesAndCrystals() {
        return Arrays.stream(Rate.values())
                .flatMap(rate -> Stream.of(0.8, 1.0, 1.2).map(crystal -> Arguments.of(rate, crystal)));
    }

    @ParameterizedTest
    @MethodSource("ratesAndCrystals")
    void everyConversionArrivesOnceAndOnlyTheDefaultRatePromisesAnAccuracy(Rate rate, double crystal) throws Exception {
        try (MeterRig bench = new MeterRig()) {
            bench.board.setCrystal(crystal);
            bench.board.apply(new Signal(
                    Signal.Shape.RAMP, Unit.VOLT, 0, 4, Duration.ofMillis(Math.round(1_000_000 / rate.perSecond()))));
            ReadingStream stream =
                    bench.meter.stream(Measurement.of(Scale.VoltageDC5).at(rate));
            Instant start = stream.next().orElseThrow().time();
            long before = bench.board.counters().conversions();

            List<Reading> readings = MeterRig.take(stream, 500);

            assertThat(bench.board.counters().conversions() - before).isEqualTo(500);
            assertThat(readings.stream().map(reading -> reading.value().orElseThrow()))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(500_000.0
                            / Duration.between(start, readings.get(499).time()).toMillis())
                    .isCloseTo(rate.perSecond() * crystal, withinPercentage(0.5));
            assertThat(readings.get(0).uncertainty().isPresent()).isEqualTo(rate == Rate.DEFAULT);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 100})
    void aCrystalThatJumpsIsLearnedAgainWhateverTheBusClock(int halfPeriodMicros) throws Exception {
        Shield shield = Shield.named("sim", Path.of("target", "state"))
                .withHalfPeriod(Duration.ofNanos(1000L * halfPeriodMicros));
        try (MeterRig bench = new MeterRig(SimulatedBoard.virtual(shield, Digilent.image("factory-fresh.bin")))) {
            ReadingStream stream = bench.meter.stream(Measurement.of(Scale.VoltageDC5));
            for (double crystal : new double[] {1, 1.2, 0.8, 1.01}) {
                bench.board.setCrystal(crystal);
                MeterRig.take(stream, 100);
                long before = bench.board.counters().conversions();

                MeterRig.take(stream, 200);

                assertThat(bench.board.counters().conversions() - before)
                        .as("at %s", crystal)
                        .isEqualTo(200);
            }
        }
    }

    /** Pins that are slow to call stretch a poll just as a slow clock does. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 25, 40, 100})
    void aSteadyStreamIsSeldomSearchedForWhateverTheBusClock(int halfPeriodMicros) throws Exception {
        Shield shield = Shield.named("sim", Path.of("target", "state"))
                .withHalfPeriod(Duration.ofNanos(1000L * halfPeriodMicros));
        try (MeterRig bench = new MeterRig(SimulatedBoard.virtual(shield, Digilent.image("factory-fresh.bin")))) {
            ReadingStream stream = bench.meter.stream(Measurement.of(Scale.VoltageDC5));
            MeterRig.take(stream, 50);
            long before = bench.board.counters().clocks();

            MeterRig.take(stream, 500);

            assertThat((bench.board.counters().clocks() - before) / 500).isLessThanOrEqualTo(150);
        }
    }

    @Test
    void aHostThatStallsMissesConversionsButDeliversNoneTwice() throws Exception {
        try (MeterRig bench = new MeterRig()) {
            bench.board.apply(new Signal(Signal.Shape.RAMP, Unit.VOLT, 0, 4, Duration.ofSeconds(200)));
            Random random = new Random(9);
            for (int i = 0; i < 2000; i++) {
                long stall = random.nextLong(60_000_000);
                bench.board.at(
                        random.nextLong(150_000_000_000L),
                        () -> bench.bus.timeline().spin(stall));
            }

            List<Reading> readings = MeterRig.take(
                    bench.meter.stream(Measurement.of(Scale.VoltageDC5).at(Rate.PER_SECOND_40)), 3000);

            assertThat(readings).extracting(Reading::status).containsOnly(Status.OK);
            assertThat(readings.stream().map(reading -> reading.value().orElseThrow()))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aFunctionThatTheProbesAreNotWiredForIsRefusedBeforeAnythingMoves() throws Exception {
        Shield rail = Shield.named("rail", Path.of("target", "state")).withFunctions(Set.of(MeterFunction.VoltageDC));
        try (MeterRig bench = new MeterRig(SimulatedBoard.virtual(rail, Digilent.image("factory-fresh.bin")))) {
            Reading single = bench.meter.read(AutoRange.ResistanceAuto);
            try (Reservation sole = bench.meter.reserve("a test", Duration.ofHours(1));
                    ReadingStream stream = sole.stream(Measurement.of(Scale.Diode))) {
                assertThat(stream.next().orElseThrow().error().orElseThrow()).startsWith("Diode is refused");
            }

            assertThat(single.error().orElseThrow()).contains("wired for VoltageDC only");
            assertThat(bench.board.counters().clocks()).isZero();
            assertThat(bench.meter.read(Scale.VoltageDC50).status()).isEqualTo(Status.OK);
        }
    }
}
