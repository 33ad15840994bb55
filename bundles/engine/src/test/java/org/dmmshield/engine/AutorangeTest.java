package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.api.AutoRange.VoltageDCAuto;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmmshield.api.AutoRange;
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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutorangeTest {
    private MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        bench.close();
    }

    static Stream<Arguments> everyScaleOfEveryRange() {
        return Arrays.stream(AutoRange.values())
                .flatMap(range -> range.scales().stream()
                        .flatMap(scale -> Stream.of(0.2, 0.66, 0.94).map(share -> Arguments.of(range, scale, share))));
    }

    @ParameterizedTest
    @MethodSource("everyScaleOfEveryRange")
    void theFirstReadingIsSettledAndOnTheMostSensitiveScaleThatFits(AutoRange range, Scale scale, double share)
            throws Exception {
        double input = share * scale.fullScale() * (range.name().contains("DC") && share < 0.5 ? -1 : 1);
        bench.apply(input, scale);

        Reading reading = bench.meter.read(range);

        assertThat(reading.scale()).hasValue(scale);
        assertThat(reading.value())
                .hasValueCloseTo(input, within(reading.uncertainty().orElseThrow()));
    }

    @Test
    void aSearchJumpsStraightToTheScaleThatTheValueShows() throws Exception {
        bench.meter.read(Scale.Diode);
        long before = bench.board.counters().conversions();
        bench.apply(0.3, Scale.VoltageDC500m);

        bench.meter.read(VoltageDCAuto);

        assertThat(bench.board.counters().conversions() - before)
                .as("one fast look, then the settling")
                .isLessThanOrEqualTo(6 + 3);
    }

    @Test
    void beyondTheTopScaleIsAnOverloadAndCurrentNeverLeavesItsJack() throws Exception {
        assertThat(bench.meter.read(AutoRange.ResistanceAuto).fields())
                .containsEntry("status", "OVERLOAD")
                .containsEntry("scale", "Resistance50M");

        bench.apply(2, Scale.CurrentDC500m);
        assertThat(bench.meter.read(AutoRange.CurrentDCAuto).fields())
                .containsEntry("status", "OVERLOAD")
                .containsEntry("scale", "CurrentDC500m");
    }

    @ParameterizedTest
    @EnumSource(names = {"VoltageDCAuto", "CurrentDCAuto", "ResistanceAuto"})
    void aStreamFollowsStepsAndEmitsNothingOfItsSearches(AutoRange range) throws Exception {
        Random random = new Random(5);
        ReadingStream stream = bench.meter.stream(Measurement.of(range));
        for (int i = 0; i < 100; i++) {
            Scale scale = range.scales().get(random.nextInt(range.scales().size()));
            double input = random.nextDouble(0.15, 0.7) * scale.fullScale();
            bench.apply(input, scale);

            List<Reading> readings = MeterRig.take(stream, 50);

            assertThat(readings).extracting(Reading::status).containsOnly(Status.OK);
            assertThat(readings.get(49).scale()).hasValue(scale);
            assertThat(readings.get(49).value())
                    .hasValueCloseTo(input, within(scale.accuracy().orElseThrow()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"factory-fresh.bin", "blank.bin"})
    void doesNotHuntOnABoundaryWithNoiseAndGainError(String image) throws Exception {
        for (double volts = 0.42; volts < 0.53; volts += 0.004) {
            bench.close();
            bench = new MeterRig(image);
            bench.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, volts, 0.005, Duration.ofSeconds(3)));

            List<Reading> readings = MeterRig.take(bench.meter.stream(Measurement.of(VoltageDCAuto)), 250);

            long changes = IntStream.range(1, 250)
                    .filter(i ->
                            !readings.get(i).scale().equals(readings.get(i - 1).scale()))
                    .count();
            assertThat(changes).as("at %s V", volts).isLessThanOrEqualTo(1);
            assertThat(bench.board.counters().relayOperations())
                    .as("at %s V", volts)
                    .isLessThanOrEqualTo(5);
        }
    }

    @Test
    void goesUpAboveFullScaleAndDownOnlyWellBelowIt() throws Exception {
        List<Scale> taken = new ArrayList<>();
        for (double volts : new double[] {4.7, 4.99, 5.01, 4.7, 4.3}) {
            bench.apply(volts, Scale.VoltageDC5);
            taken.add(bench.meter.read(VoltageDCAuto).scale().orElseThrow());
        }

        assertThat(taken)
                .containsExactly(
                        Scale.VoltageDC5, Scale.VoltageDC5, Scale.VoltageDC50, Scale.VoltageDC50, Scale.VoltageDC5);
    }

    @Test
    void aLongAverageOfASignalThatSwingsThroughAllScalesStillEnds() throws Exception {
        bench.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 0, 40, Duration.ofSeconds(20)));

        assertThat(bench.meter
                        .read(Measurement.of(VoltageDCAuto).averaging(100))
                        .value())
                .hasValueCloseTo(0.0, within(0.5));
    }

    @Test
    void aSignalThatKeepsCrossingARelaysBoundaryStaysAboveItUntilItCalmsDown() throws Exception {
        bench.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 0.5, 0.1, Duration.ofSeconds(5)));
        ReadingStream stream = bench.meter.stream(Measurement.of(VoltageDCAuto));

        MeterRig.take(stream, 1500);
        assertThat(bench.board.counters().relayOperations()).isLessThan(20);

        bench.apply(0.3, Scale.VoltageDC500m);
        assertThat(MeterRig.take(stream, 45).get(44).scale()).hasValue(Scale.VoltageDC500m);
    }

    @Test
    void staggeredAveragesDoNotHoldTheScaleUpForEver() throws Exception {
        Measurement tens = Measurement.of(VoltageDCAuto).averaging(10);
        bench.apply(30, Scale.VoltageDC50);
        ReadingStream first = bench.meter.stream(tens);
        bench.meter.read(tens.averaging(5));
        ReadingStream second = bench.meter.stream(tens);
        first.next();

        bench.apply(0.012, Scale.VoltageDC50m);

        assertThat(MeterRig.take(second, 20).get(19).scale()).hasValue(Scale.VoltageDC50m);
    }

    @Test
    void aFixedScaleStaysFixedBesideAnAutomaticUser() throws Exception {
        bench.apply(0.03, Scale.VoltageDC50m);
        ReadingStream automatic = bench.meter.stream(Measurement.of(VoltageDCAuto));
        for (int i = 0; i < 3; i++) {
            assertThat(automatic.next().orElseThrow().scale()).hasValue(Scale.VoltageDC50m);
            assertThat(bench.meter.read(Scale.VoltageDC50).scale()).hasValue(Scale.VoltageDC50);
        }
    }
}
