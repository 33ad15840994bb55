package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.dmmshield.api.Measurement;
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

/** One meter, its conversions, and its users. */
class SharingTest {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5);

    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void usersWithTheirOwnScalesAllGetRightReadings() throws Exception {
        bench.apply(0.045, Scale.VoltageDC5);
        List<Callable<Integer>> users = new ArrayList<>();
        for (Scale scale : List.of(
                Scale.VoltageDC50, Scale.VoltageDC500m, Scale.VoltageDC50m, Scale.VoltageAC50m, Scale.VoltageDC50m)) {
            Measurement measurement = Measurement.of(scale).averaging(users.size() + 1);
            users.add(() -> {
                try (ReadingStream stream = bench.meter.stream(measurement)) {
                    for (int i = 0; i < 40; i++) {
                        Reading reading = i % 2 == 0 ? stream.next().orElseThrow() : bench.meter.read(measurement);
                        assertThat(reading.scale()).hasValue(scale);
                        assertThat(reading.value())
                                .hasValueCloseTo(0.045, within(scale.accuracy().orElseThrow()));
                    }
                }
                return 40;
            });
        }
        ExecutorService threads = Executors.newCachedThreadPool();

        for (Future<Integer> user : threads.invokeAll(users)) {
            assertThat(user.get()).isEqualTo(40);
        }
        threads.shutdown();
    }

    @Test
    void aSingleReadingHoldsNothingFromBeforeTheCall() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            bench.idle(Duration.ofMillis(random.nextInt(i % 3 == 0 ? 5000 : 400)));
            double volts = random.nextDouble(-4, 4);
            bench.apply(volts, Scale.VoltageDC5);

            assertThat(bench.value(Scale.VoltageDC5)).isCloseTo(volts, within(0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({"VoltageDC5, 3.3", "Resistance5k, 4700", "VoltageAC5, 3.3"})
    void aLoopOfSingleReadingsGetsEveryConversionOfASteadyInput(Scale scale, double input) throws Exception {
        bench.apply(input, scale);
        for (int i = 0; i < 30; i++) {
            bench.meter.read(scale);
        }
        long before = bench.board.counters().conversions();

        for (int i = 0; i < 200; i++) {
            bench.idle(Duration.ofMillis(5));
            bench.meter.read(scale);
        }

        assertThat(bench.board.counters().conversions() - before).isBetween(200L, 204L);
    }

    @Test
    void evenASmallStepJustAfterAConversionBeganIsShown() throws Exception {
        Random random = new Random(2);
        double volts = 0;
        for (int i = 0; i < 1000; i++) {
            bench.idle(Duration.ofMillis(random.nextInt(150)));
            volts += (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-4, -2));
            bench.apply(volts, Scale.VoltageDC5);
            assertThat(bench.value(Scale.VoltageDC5)).isCloseTo(volts, within(0.0008));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VoltageDC5, 0.8, false",
        "VoltageDC5, 1, false",
        "VoltageDC5, 1.2, false",
        "VoltageAC5, 1.2, false",
        "VoltageAC5, 0.8, true"
    })
    void aStreamHasEveryConversionOnceWhateverTheCrystal(Scale scale, double crystal, boolean slowRms)
            throws Exception {
        bench.board.setCrystal(crystal);
        bench.board.setSlowRms(slowRms);
        bench.board.apply(new Signal(Signal.Shape.RAMP, Unit.VOLT, 2.5, 2, Duration.ofSeconds(400)));
        try (ReadingStream stream = bench.meter.stream(Measurement.of(scale))) {
            stream.next();
            long before = bench.board.counters().conversions();

            List<Reading> readings = MeterRig.take(stream, 500);

            assertThat(bench.board.counters().conversions() - before).isEqualTo(500);
            assertThat(readings.stream().map(reading -> reading.value().orElseThrow()))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(readings.get(499).sequence()).isEqualTo(501);
        }
    }

    @Test
    void aConsumerThatFallsBehindLosesTheOldestAndDelaysNobody() throws Exception {
        try (ReadingStream slow = bench.meter.stream(VOLTS);
                ReadingStream quick = bench.meter.stream(VOLTS)) {
            assertThat(MeterRig.take(quick, 300).get(299).sequence()).isEqualTo(300);

            assertThat(slow.next().orElseThrow().sequence()).isEqualTo(300 - ReadingStream.CAPACITY + 1);
        }
    }

    @Test
    void askingForTheScaleThatIsSetMovesNoRelayAndResetsNothing() throws Exception {
        bench.meter.read(VOLTS);
        long relayOperations = bench.board.counters().relayOperations();
        long start = bench.nanos();

        bench.meter.read(VOLTS);

        assertThat(bench.board.counters().relayOperations()).isEqualTo(relayOperations);
        assertThat(Duration.ofNanos(bench.nanos() - start)).isLessThan(Duration.ofMillis(900));
    }

    @Test
    void aStoppedMeterAnswersWithAFaultAndEndsItsStreams() throws Exception {
        ReadingStream stream = bench.meter.stream(VOLTS);

        bench.meter.close();

        assertThat(stream.next().orElseThrow().error().orElseThrow()).contains("has stopped");
        assertThat(stream.next()).isEmpty();
        assertThat(bench.meter.read(VOLTS).status()).isEqualTo(Status.FAULT);
        assertThat(bench.board.counters().clocks()).isZero();
    }

    @Test
    void aClosedStreamGivesNothingMore() throws Exception {
        ReadingStream stream = bench.meter.stream(VOLTS);
        bench.meter.read(VOLTS);

        stream.close();

        assertThat(stream.next()).isEmpty();
    }
}
