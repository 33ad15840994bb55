package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A million readings by concurrent users, with random scales and faults, and bit errors throughout. The seed fixes all but the threads' order. */
class SoakTest {
    private static final int USERS = 3;

    @TempDir
    Path state;

    private final Random random = new Random(2024);
    private final AtomicLong readings = new AtomicLong();
    private final AtomicLong values = new AtomicLong();
    private final AtomicLong faults = new AtomicLong();
    private Stack stack;

    @Test
    @Timeout(600)
    void givesNoWrongValueNoViolationAndNoGrowth() throws Exception {
        ExecutorService users = Executors.newFixedThreadPool(USERS);
        stack = new Stack(Shield.named("sim", state), SimulatedBoard.newImage("SIM000000000"));
        stack.board.inject(new Fault.Noise(1e-4));
        long earlyHeap = 0;
        try {
            while (readings.get() < 1_000_000) {
                for (Future<Void> user : users.invokeAll(round())) {
                    user.get();
                }
                earlyHeap = earlyHeap == 0 && readings.get() > 100_000 ? usedHeap() : earlyHeap;
            }
            assertThat(usedHeap() - earlyHeap)
                    .as("one byte a reading would be 900 kB")
                    .isLessThan(800_000);
        } finally {
            users.shutdownNow();
            stack.close();
        }
        assertThat(faults.get()).isGreaterThan(3_000);
        assertThat(stack.meter.health().counters().retries()).isGreaterThan(3_000);
        assertThat(values.get()).isGreaterThan(900_000);
        assertThat(stack.board.counters().eepromWordWrites()).isZero();
    }

    /** Connects a new input, plans some faults, and returns what the users do meanwhile. */
    private List<Callable<Void>> round() throws InterruptedException {
        Scale home = pick(List.of(Scale.values()));
        double input = random.nextDouble(0.05, 0.95) * home.fullScale();
        stack.apply(input, home);
        boolean onLevel = home.function().isAc() && random.nextBoolean();
        if (onLevel) {
            stack.board.apply(Signal.withRipple(random.nextDouble(-8, 8) * home.fullScale(), input, home.unit()));
        }
        stack.board.setAcCoupled(random.nextInt(4) == 0);
        // The meter waits for its own changes to settle, but cannot know that the input has stepped.
        stack.timeline().sleep(Duration.ofSeconds(6).toNanos());
        List<Range> ranges = Range.choices().stream()
                .filter(range -> range.function() == home.function()
                        && range.scales().get(0).jack() == home.jack())
                .toList();
        boolean agreed = random.nextBoolean();
        Measurement common = Measurement.of(home).at(pick(List.of(Rate.values())));
        for (int i = random.nextInt(4); i > 0; i--) {
            planFault(random.nextLong(agreed ? (long) (300e9 / common.rate().perSecond()) : 20_000_000_000L));
        }
        List<Callable<Void>> users = new ArrayList<>();
        for (int i = 0; i < USERS; i++) {
            Measurement own = agreed
                    ? common
                    : Measurement.of(pick(ranges))
                            .at(pick(List.of(Rate.values())))
                            .averaging(random.nextInt(1, 4));
            users.add(() -> use(own, agreed ? 400 : 6, input, onLevel));
        }
        return users;
    }

    private Void use(Measurement measurement, int count, double input, boolean onLevel) throws InterruptedException {
        check(stack.meter.read(measurement), measurement, input, onLevel);
        try (ReadingStream stream = stack.meter.stream(measurement)) {
            for (int i = 0; i < count; i++) {
                check(stream.next().orElseThrow(), measurement, input, onLevel);
            }
        }
        return null;
    }

    private void check(Reading reading, Measurement measurement, double input, boolean onLevel) {
        readings.incrementAndGet();
        if (reading.status() == Status.FAULT) {
            faults.incrementAndGet();
            assertThat(reading.error().orElseThrow()).doesNotContain("Unexpected");
            return;
        }
        if (onLevel && reading.status() == Status.OVERLOAD) {
            return;
        }
        Scale scale = reading.scale().orElseThrow();
        boolean right = input > scale.fullScale() * 1.002
                ? reading.status() != Status.OK
                : input > scale.fullScale() * 0.998
                        || Math.abs(reading.value().orElse(Double.NaN) - input)
                                <= scale.accuracy().orElse(scale.fullScale() / 1000);
        boolean asked = measurement.range() == scale
                || measurement.range().function() == scale.function() && measurement.range() instanceof AutoRange;
        if (!right || !asked || reading.calibration().orElseThrow() != CalibrationSource.USER) {
            throw new AssertionError(input + " by " + measurement + " gave " + reading);
        }
        values.addAndGet(reading.status() == Status.OK ? 1 : 0);
    }

    private void planFault(long delay) {
        SimulatedBoard board = stack.board;
        long start = stack.timeline().nanos() + delay;
        long end = start + random.nextLong(20_000_000, 5_000_000_000L);
        int address = random.nextInt(0x1F, 0x37);
        int bit = 1 << random.nextInt(8);
        boolean high = random.nextBoolean();
        byte[] other = SimulatedBoard.newImage("SIM00000000" + random.nextInt(5));
        switch (random.nextInt(7)) {
            case 0 -> board.at(start, board::brownOut);
            case 1 -> between(start, () -> board.stickDataLine(high), end, board::freeDataLine);
            case 2 -> between(start, board::stopConverter, end, board::resumeConverter);
            case 3 -> between(start, board::unplug, end, board::plugIn);
            case 4 -> between(start, board::unplug, end, () -> board.swapFor(other));
            default -> board.at(start, () -> board.corruptRegister(address, bit));
        }
    }

    private void between(long start, Runnable cause, long end, Runnable cure) {
        stack.board.at(start, cause);
        stack.board.at(end, cure);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The least of a few, since any thread may take a whole allocation buffer just after a collection. */
    private static long usedHeap() {
        return LongStream.generate(() -> {
                    System.gc();
                    return Runtime.getRuntime().totalMemory()
                            - Runtime.getRuntime().freeMemory();
                })
                .limit(5)
                .min()
                .orElseThrow();
    }
}
