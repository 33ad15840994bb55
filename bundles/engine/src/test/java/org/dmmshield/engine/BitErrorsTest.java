package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flipped bits on DO. Most tests flip ten times as many as the meter is rated for, so that a short run meets them. */
class BitErrorsTest {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5);

    private final RecordedLog log = RecordedLog.open();
    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        log.close();
        bench.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"VoltageDC5", "VoltageAC5"})
    void areRetriedCountedAndLoggedOnceWithTheCure(Scale scale) throws Exception {
        bench.board.inject(new Fault.Noise(1e-3));
        bench.apply(3.3, scale);

        List<Reading> readings = MeterRig.take(bench.meter.stream(Measurement.of(scale)), 3000);

        assertThat(readings).allSatisfy(reading -> {
            assertThat(reading.value()).hasValueCloseTo(3.3, within(0.002));
            assertThat(reading.calibration()).hasValue(CalibrationSource.USER);
        });
        assertThat(bench.board.counters().relayOperations()).isEqualTo(1);
        assertThat(bench.meter.health().counters().retries()).isGreaterThan(100);
        assertThat(log.problems()).singleElement().asString().contains("bit errors", "slower bus clock");
    }

    @ParameterizedTest
    @CsvSource({"PER_SECOND_2_5", "PER_SECOND_40"})
    void aFlippedFlagNeitherRepeatsNorLosesAConversion(Rate rate) throws Exception {
        bench.board.inject(new Fault.Noise(2e-3));
        bench.board.apply(new Signal(
                Signal.Shape.RAMP, Unit.VOLT, 0, 4, Duration.ofMillis(Math.round(8_100_000 / rate.perSecond()))));
        ReadingStream stream = bench.meter.stream(VOLTS.at(rate));
        stream.next();
        long before = bench.board.counters().conversions();

        List<Reading> readings = MeterRig.take(stream, 8000);

        assertThat(readings.stream().map(reading -> reading.value().orElseThrow()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(readings.get(7999).sequence() - 1)
                .isCloseTo(bench.board.counters().conversions() - before, within(1L))
                .isLessThan(rate == Rate.DEFAULT ? 8001 : 8100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.5})
    void wiresTooBadToUseGiveFaultsAndNoWrongValue(double rate) throws Exception {
        bench.apply(3.3, Scale.VoltageDC5);
        ReadingStream stream = bench.meter.stream(VOLTS);
        stream.next();
        bench.board.inject(new Fault.Noise(rate));

        assertThat(MeterRig.take(stream, 500))
                .filteredOn(reading -> reading.status() != Status.FAULT)
                .allSatisfy(reading -> assertThat(reading.value()).hasValueCloseTo(3.3, within(0.002)));
        assertThat(bench.board.counters().relayOperations()).isEqualTo(1);
    }

    @Test
    void everyNewMeterReadsItsEepromRight() throws Exception {
        for (int i = 10; i < 40; i++) {
            SimulatedBoard board = SimulatedBoard.virtual(SimulatedBoard.newImage("SIM0000000" + i));
            board.inject(new Fault.Noise(i * 3e-5));
            try (MeterRig noisy = new MeterRig(board)) {
                noisy.apply(3.3, Scale.VoltageDC5);
                Reading reading = noisy.meter.read(VOLTS);

                assertThat(reading.fields())
                        .containsEntry("calibration", "USER")
                        .containsKey("serial");
                assertThat(reading.value()).hasValueCloseTo(3.3, within(0.001));
            }
        }
    }

    @Test
    void soundWiresNeedNoRetry() throws Exception {
        bench.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 0, 4, Duration.ofSeconds(20)));
        MeterRig.take(bench.meter.stream(VOLTS), 1000);

        assertThat(bench.meter.health().counters().retries()).isZero();
        assertThat(log.problems()).isEmpty();
    }
}
