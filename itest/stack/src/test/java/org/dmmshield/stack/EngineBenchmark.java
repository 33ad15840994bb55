package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.reference.Digilent;
import org.dmmshield.reference.Figures;
import org.dmmshield.simulator.BoardSimulator;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.transport.PinBus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine's cost on the bus and its delays, in virtual time; and the polling of Digilent's library beside it. */
class EngineBenchmark {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5);
    private static final double[] CRYSTALS = {0.8, 1, 1.2};
    private static final int READINGS = 1000;

    @TempDir
    Path state;

    private Stack stack(double crystal) {
        Stack stack = new Stack(Shield.named("sim", state), SimulatedBoard.newImage(Simulator.DEFAULT_SERIAL));
        stack.board.setCrystal(crystal);
        return stack;
    }

    @Test
    void clocksPerReading() throws Exception {
        double steady = worstClocks(Signal.constant(3.3, Unit.VOLT), 0);
        double noisy = worstClocks(Signal.constant(3.3, Unit.VOLT), 1e-4);
        double moving = worstClocks(new Signal(Signal.Shape.SINE, Unit.VOLT, 0, 4, Duration.ofSeconds(20)), 0);

        Figures.note("Bus clocks per DC reading, steady input", "%.0f (at most 150)", steady);
        Figures.note("Bus clocks per DC reading, moving input", "%.0f", moving);
        Figures.note("Bus clocks per DC reading, steady input, one bit in 10,000 flipped", "%.0f (at most 150)", noisy);
        assertThat(Math.max(steady, noisy)).isLessThanOrEqualTo(150);
    }

    @Test
    void digilentsPolling() throws Exception {
        Simulation board = new BoardSimulator()
                .create(Shield.named("sim", state), Simulator.DEFAULT_SERIAL, Optional.empty(), false);
        try (Stack virtual = stack(1);
                PinBus real = new PinBus(board.pins())) {
            selectAsDigilentDoes(virtual.store.bus());
            long before = virtual.board.counters().clocks();
            pollAsDigilentDoes(virtual.store.bus(), 100);
            double clocks = (virtual.board.counters().clocks() - before) / 100.0;

            selectAsDigilentDoes(real);
            long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long start = System.nanoTime();
            pollAsDigilentDoes(real, 25);
            double share = (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor)
                    / (System.nanoTime() - start);

            Figures.note("Digilent's polling: bus clocks per DC reading", "%.0f", clocks);
            Figures.note("Digilent's polling: processor", "%.0f %% of a core", 100 * share);
            assertThat(clocks).as("the baseline is the real pattern").isCloseTo(19_269, withinPercentage(10));
        }
    }

    @Test
    void firstAutorangedReading() throws Exception {
        double worstOfAll = 0;
        for (double crystal : CRYSTALS) {
            double worst = 0;
            for (AutoRange range :
                    List.of(AutoRange.VoltageDCAuto, AutoRange.CurrentDCAuto, AutoRange.ResistanceAuto)) {
                for (Scale scale : range.scales()) {
                    for (int percent = 0; percent <= 100 && scale.fullScale() <= 500e3; percent++) {
                        worst = Math.max(
                                worst, secondsToFirstReading(crystal, range, scale, percent * scale.fullScale() / 100));
                    }
                }
            }
            Figures.note(
                    "First autoranged reading, worst case, crystal at " + Math.round(100 * crystal) + " %",
                    "%.2f s (at most 2.8)",
                    worst);
            worstOfAll = Math.max(worstOfAll, worst);
        }
        assertThat(worstOfAll).isLessThanOrEqualTo(2.8);
    }

    @Test
    void askingForTheScaleThatIsSet() throws Exception {
        try (Stack stack = stack(1)) {
            stack.meter.read(VOLTS);
            Simulation.Counters before = stack.board.counters();

            stack.meter.stream(VOLTS).close();
            long clocks = stack.board.counters().clocks() - before.clocks();
            stack.meter.read(VOLTS);

            Simulation.Counters after = stack.board.counters();
            Figures.note(
                    "Asking for the scale that is set",
                    "%d clocks, %d relay operations; reading it then takes %d conversions",
                    clocks,
                    after.relayOperations() - before.relayOperations(),
                    after.conversions() - before.conversions());
            assertThat(clocks + after.relayOperations() - before.relayOperations())
                    .isZero();
        }
    }

    /** A history has its final size within seconds, so a quarter of an hour, in which spans are joined, stands for a day. */
    @Test
    void memoryOfTheHistories() throws Exception {
        try (Stack stack = stack(1)) {
            stack.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 0, 4, Duration.ofSeconds(20)));
            Measurement fast = VOLTS.at(Rate.PER_SECOND_40);
            stack.meter.read(fast);
            long before = liveHeap();
            streamAsEveryUse(stack, fast, 15 * 60 * 40);
            double megabytes = (liveHeap() - before) / 1e6;

            Figures.note("Memory of a shield's trends, 32 uses at 40 a second", "%.2f MB (at most 2)", megabytes);
            assertThat(stack.meter.uses())
                    .hasSize(Use.REMEMBERED)
                    .allMatch(use -> stack.meter
                                    .history(use.id())
                                    .orElseThrow()
                                    .earlier()
                                    .size()
                            > 700);
            assertThat(megabytes)
                    .as("less than 1 would be a fault of this measurement")
                    .isBetween(1.0, 2.0);
        }
    }

    private static void streamAsEveryUse(Stack stack, Measurement measurement, int readings)
            throws InterruptedException {
        List<ReadingStream> streams = IntStream.range(0, Use.REMEMBERED)
                .mapToObj(user -> stack.meter.stream(measurement.by("user " + user)))
                .toList();
        for (int i = 0; i < readings; i++) {
            for (ReadingStream stream : streams) {
                stream.next();
            }
        }
        streams.forEach(ReadingStream::close);
    }

    /** The least of several, since a collector may leave dead objects in place for a few rounds. */
    private static long liveHeap() {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 8; round++) {
            ManagementFactory.getMemoryMXBean().gc();
            // As the collector left it: the present usage also counts each thread's unused buffer.
            long used = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .map(MemoryPoolMXBean::getCollectionUsage)
                    .filter(Objects::nonNull)
                    .mapToLong(MemoryUsage::getUsed)
                    .sum();
            least = Math.min(least, used);
        }
        return least;
    }

    private double worstClocks(Signal signal, double errorRate) throws InterruptedException {
        double worst = 0;
        for (double crystal : CRYSTALS) {
            try (Stack stack = stack(crystal);
                    ReadingStream stream = stack.meter.stream(VOLTS)) {
                stack.board.apply(signal);
                stack.board.inject(new Fault.Noise(errorRate));
                for (int i = 0; i < READINGS; i++) {
                    stream.next();
                }
                worst = Math.max(worst, (double) stack.board.counters().clocks() / READINGS);
            }
        }
        return worst;
    }

    private double secondsToFirstReading(double crystal, AutoRange range, Scale scale, double input) throws Exception {
        try (Stack stack = stack(crystal)) {
            // A meter in real time reads the EEPROM when it starts.
            stack.store.current();
            stack.apply(input, scale);
            long start = stack.timeline().nanos();
            assertThat(stack.meter.read(range).value()).isPresent();

            return (stack.timeline().nanos() - start) / 1e9;
        }
    }

    private static void selectAsDigilentDoes(Bus bus) throws ShieldException {
        String registers =
                Digilent.table("scales.tsv").get(Scale.VoltageDC5.index()).text("registers_1F_to_36");
        bus.writeRegisters(0x37, new byte[] {0x60});
        bus.setRelays(Set.of(Line.RLU));
        bus.writeRegisters(0x1F, HexFormat.ofDelimiter(" ").parseHex(registers));
    }

    /** Reads registers 00 to 1F without a pause, until the ready flag has been seen this often. */
    private static void pollAsDigilentDoes(Bus bus, int readings) throws ShieldException {
        int seen = 0;
        while (seen < readings) {
            seen += bus.readRegisters(0, 32)[0x1E] >> 2 & 1;
        }
    }
}
