package org.dmmshield.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.reference.RecordedLog;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.transport.PinBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever happens to the board, no wrong value is marked as right, and the meter recovers by itself. */
class FaultTest {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5);

    enum Fault {
        BROWN_OUT(SimulatedBoard::brownOut, board -> {}, "brown-out"),
        CHANGED_GAIN(board -> board.corruptRegister(0x25, 0x20), board -> {}, "register 25 changed by itself"),
        STUCK_HIGH(board -> board.stickDataLine(true), SimulatedBoard::freeDataLine, "stuck high"),
        STUCK_LOW(board -> board.stickDataLine(false), SimulatedBoard::freeDataLine, "stuck low"),
        STOPPED(SimulatedBoard::stopConverter, SimulatedBoard::resumeConverter, "converter has stopped"),
        UNPLUGGED(SimulatedBoard::unplug, SimulatedBoard::plugIn, "unplugged");

        final Consumer<SimulatedBoard> cause;
        final Consumer<SimulatedBoard> cure;
        final String message;

        Fault(Consumer<SimulatedBoard> cause, Consumer<SimulatedBoard> cure, String message) {
            this.cause = cause;
            this.cure = cure;
            this.message = message;
        }
    }

    private final RecordedLog log = RecordedLog.open();
    private final MeterRig bench = new MeterRig();

    @AfterEach
    void close() {
        log.close();
        bench.close();
    }

    @ParameterizedTest
    @EnumSource
    void isReportedWithItsCauseLoggedOnceAndOutlived(Fault fault) throws Exception {
        bench.apply(3.3, Scale.VoltageDC5);
        bench.after(5_100, () -> fault.cause.accept(bench.board));
        bench.after(60_000, () -> fault.cure.accept(bench.board));

        List<Reading> readings = MeterRig.take(bench.meter.stream(VOLTS), 60);

        assertThat(readings)
                .filteredOn(reading -> reading.status() == Status.FAULT)
                .isNotEmpty()
                .allSatisfy(reading -> assertThat(reading.error().orElseThrow()).contains(fault.message));
        assertThat(readings)
                .filteredOn(reading -> reading.status() != Status.FAULT)
                .allSatisfy(reading -> assertThat(reading.value()).hasValueCloseTo(3.3, within(0.005)));
        assertThat(readings.get(59).status()).isEqualTo(Status.OK);
        assertThat(log.problems()).singleElement().asString().contains(fault.message);
        assertThat(log.lines()).containsOnlyOnce("INFO Shield sim works again.");
    }

    @Test
    void anErrorInThePinsIsOneFaultAndNotTheEndOfTheMeter() throws Exception {
        bench.after(500, () -> {
            throw new NoClassDefFoundError("gone");
        });

        assertThat(bench.meter.read(VOLTS).error().orElseThrow()).contains("NoClassDefFoundError");
        assertThat(bench.meter.read(VOLTS).status()).isEqualTo(Status.OK);
    }

    @Test
    void relaysThatKeepSwitchingAreLoggedOnce() throws Exception {
        for (int i = 0; i < 400; i++) {
            bench.meter.read(i % 2 == 0 ? Scale.VoltageDC5 : Scale.VoltageDC500m);
        }

        assertThat(log.problems()).singleElement().asString().contains("wears them out");
    }

    @Test
    void retriesSlowDownToOneInEightSeconds() throws Exception {
        bench.board.unplug();

        List<Reading> faults = MeterRig.take(bench.meter.stream(VOLTS), 9);

        assertThat(Duration.between(faults.get(0).time(), faults.get(1).time()).toMillis())
                .isBetween(250L, 300L);
        assertThat(Duration.between(faults.get(7).time(), faults.get(8).time()).toMillis())
                .isBetween(8000L, 8100L);
        assertThat(bench.board.counters().relayOperations()).isLessThanOrEqualTo(1);
    }

    @Test
    void aSingleReadingDoesNotWaitOutALongPause() throws Exception {
        bench.board.unplug();
        try (ReadingStream stream = bench.meter.stream(VOLTS)) {
            MeterRig.take(stream, 9);
        }
        long start = bench.nanos();

        assertThat(bench.meter.read(VOLTS).status()).isEqualTo(Status.FAULT);
        assertThat(Duration.ofNanos(bench.nanos() - start)).isLessThan(Duration.ofMillis(200));
    }

    @Test
    void aRegisterThatChangesWithoutMovingTheResultIsFoundWithinSixReadings() throws Exception {
        ReadingStream stream = bench.meter.stream(VOLTS);
        bench.board.pinCounts(1000);
        for (int address = 0x20; address <= 0x36; address++) {
            stream.next();
            bench.board.corruptRegister(address, address == 0x22 || address == 0x28 ? 0x20 : 0x10);

            int readings = 1;
            while (stream.next().orElseThrow().status() != Status.FAULT) {
                assertThat(++readings).as("register %02X", address).isLessThanOrEqualTo(6);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VoltageDC5", "VoltageDC50"})
    void aBoardSwappedWhileIdleIsReadWithItsOwnCalibration(Scale next) throws Exception {
        bench.apply(4.5, Scale.VoltageDC5);
        bench.meter.read(VOLTS);
        bench.board.swapFor(SimulatedBoard.newImage("SIM000000002"));

        Reading first = bench.meter.read(next);
        Reading reading = first.status() == Status.FAULT ? bench.meter.read(next) : first;

        assertThat(reading.serial()).hasValue("SIM000000002");
        assertThat(reading.value()).hasValueCloseTo(4.5, within(0.005));
    }

    @Test
    void pinsThatNeverReturnGiveAFaultNotSilence() throws Exception {
        CompletableFuture<Void> freed = new CompletableFuture<>();
        bench.after(1, freed::join);
        try (ShieldMeter impatient = ShieldMeter.start(new EepromStore(bench.bus), Duration.ofMillis(1))) {
            assertThat(impatient.read(VOLTS).error().orElseThrow()).contains("stuck in a call to the pins");
            assertThat(impatient.health().fault().orElseThrow().error()).contains("stuck in a call to the pins");
        } finally {
            freed.complete(null);
        }
    }

    @Test
    void aStoppedMeterThatComesOutOfAStuckCallWritesNoMore() throws Exception {
        CompletableFuture<Thread> stuck = new CompletableFuture<>();
        CompletableFuture<Void> freed = new CompletableFuture<>();
        bench.after(1, () -> {
            stuck.complete(Thread.currentThread());
            freed.join();
        });
        new Thread(new FutureTask<>(() -> bench.meter.read(VOLTS))).start();
        Thread worker = stuck.get();
        long before = bench.board.counters().clocks();

        bench.meter.close();
        freed.complete(null);
        worker.join();

        assertThat(bench.board.counters().clocks() - before)
                .as("the echo under way")
                .isLessThan(100);
    }

    @Test
    void pinsThatCannotBeOpenedAreTriedAgainEvenWithoutUsers() throws Exception {
        CountDownLatch attempts = new CountDownLatch(2);
        Pins busy = new Pins() {
            @Override
            public Shield shield() {
                return bench.bus.shield();
            }

            @Override
            public Timeline timeline() {
                return new SystemTimeline();
            }

            @Override
            public OpenPins open() throws ShieldException {
                attempts.countDown();
                throw new ShieldException("GPIO 5 is busy.");
            }
        };
        ShieldMeter meter = ShieldMeter.start(new EepromStore(new PinBus(busy)));

        attempts.await();
        meter.close();

        assertThat(log.problems()).containsExactly("WARN Shield sim: GPIO 5 is busy.");
    }
}
