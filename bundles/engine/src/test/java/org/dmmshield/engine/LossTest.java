package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.reference.RecordedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A conversion or a reading that does not arrive always shows. */
class LossTest {
    private static final Measurement FAST =
            Measurement.of(Scale.VoltageDC5).at(Rate.PER_SECOND_40).by("logger");

    private final RecordedLog log = RecordedLog.open();
    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        log.close();
        bench.close();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.2})
    void aProcessThatWasStoppedLeavesGapsOfTheRightSizeAndOneWarning(double crystal) throws Exception {
        bench.board.setCrystal(crystal);
        ReadingStream stream = bench.meter.stream(FAST);
        long first = MeterRig.take(stream, 40).get(39).sequence();
        long before = bench.board.counters().conversions();
        Random random = new Random(4);
        Reading last = null;
        for (int i = 0; i < 20; i++) {
            long stop = i == 0 ? 2_000_000_000 : random.nextLong(2_000_000_000);
            bench.after(random.nextInt(100), () -> bench.bus.timeline().spin(stop));
            last = MeterRig.take(stream, 50).get(49);
        }

        long conversions = bench.board.counters().conversions() - before;
        assertThat(last.sequence() - first).isBetween(conversions, conversions + 2);
        assertThat(bench.meter.health().counters().lostConversions()).isEqualTo(last.sequence() - first - 1000);
        assertThat(log.problems()).singleElement().asString().contains("logger", "conversions");
    }

    @Test
    void aStreamOfAveragesSkipsTheAveragesThatItLost() throws Exception {
        ReadingStream stream = bench.meter.stream(FAST.averaging(10));
        MeterRig.take(stream, 5);
        bench.after(1, () -> bench.bus.timeline().spin(2_050_000_000));

        assertThat(stream.next().orElseThrow().sequence()).isEqualTo(5 + 8 + 1);
    }

    @Test
    void thePauseBetweenSingleReadingsIsNoLoss() throws Exception {
        for (int i = 1; i <= 30; i++) {
            assertThat(bench.meter.read(FAST).sequence()).isEqualTo(i);
            bench.idle(Duration.ofMillis(i < 20 ? 0 : 1000));
        }

        assertThat(bench.meter.health().counters().lostConversions()).isZero();
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void readingsDroppedForASlowConsumerAreCountedAndLoggedOnce() throws Exception {
        bench.meter.stream(FAST.by("sluggard"));
        MeterRig.take(bench.meter.stream(FAST), ReadingStream.CAPACITY + 44);

        assertThat(bench.meter.health().counters().droppedReadings()).isEqualTo(44);
        assertThat(log.problems()).singleElement().asString().contains("sluggard", "dropped");
    }

    /** An overload never changes, so only the flag or the time can tell of its next conversion. */
    @ParameterizedTest
    @CsvSource({"3.3, PER_SECOND_2_5", "3.3, PER_SECOND_40", "9, PER_SECOND_2_5", "9, PER_SECOND_40"})
    void aFlagLostToAPollLosesNoConversion(double volts, Rate rate) throws Exception {
        bench.apply(volts, Scale.VoltageDC5);
        ReadingStream stream = bench.meter.stream(FAST.at(rate));
        MeterRig.take(stream, 10);
        long before = bench.board.counters().conversions();

        List<Reading> readings = MeterRig.take(stream, 20_000);

        assertThat(bench.board.counters().conversions() - before).isEqualTo(20_000);
        assertThat(readings).extracting(Reading::status).doesNotContain(Status.FAULT);
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void theBrownOutFlagOfAPowerUpIsNoFault() throws Exception {
        assertThat(bench.meter.read(FAST).status()).isEqualTo(Status.OK);
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void noRelayMovesBeforeTheConverterHasAnswered() throws Exception {
        bench.board.stickDataLine(false);

        assertThat(bench.meter.read(FAST).status()).isEqualTo(Status.FAULT);
        assertThat(bench.board.counters().relayOperations()).isZero();
    }
}
