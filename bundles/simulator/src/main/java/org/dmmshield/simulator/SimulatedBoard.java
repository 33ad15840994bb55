package org.dmmshield.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.dmmshield.api.Jack;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.simulation.Simulator;
import org.dmmshield.support.SystemTimeline;

/**
 * One simulated shield, with the faults that tests inflict on it. Each fault acts at once. Any thread may use the
 * board, which has no thread of its own: it works out what has happened whenever somebody looks.
 */
public final class SimulatedBoard implements Simulation {
    private final Agenda agenda = new Agenda();
    private final Timeline timeline;
    private final Pins pins;

    /** Also the lock for itself and all its parts. Callers' actions never run under it. */
    private final Circuit circuit;

    SimulatedBoard(Shield shield, String serial, Memory memory, boolean virtualTime) {
        timeline = virtualTime ? new VirtualTimeline(agenda) : new SystemTimeline();
        circuit = new Circuit(serial, memory, timeline.nanos());
        pins = new BoardPins(shield, timeline, agenda, circuit);
    }

    /** Returns a new board named {@code sim}, with the default serial number, in virtual time. */
    public static SimulatedBoard virtual() {
        return virtual(newImage(Simulator.DEFAULT_SERIAL));
    }

    /** Returns a board named {@code sim}, in virtual time, with a copy of this image in its EEPROM. */
    public static SimulatedBoard virtual(byte[] image) {
        return virtual(Shield.named("sim", Path.of("target", "state")), image);
    }

    /** Returns a board in virtual time, with a copy of this image in its EEPROM. */
    public static SimulatedBoard virtual(Shield shield, byte[] image) {
        return new SimulatedBoard(shield, Simulator.DEFAULT_SERIAL, Memory.copyOf(image), true);
    }

    /** Returns what the EEPROM of a new board with this serial number holds. */
    public static byte[] newImage(String serial) {
        return EepromImage.ofNewBoard(serial);
    }

    @Override
    public Pins pins() {
        return pins;
    }

    @Override
    public void apply(Signal signal) {
        Objects.requireNonNull(signal, "signal");
        change(now -> circuit.hy3131().apply(signal, now));
    }

    @Override
    public Signal signal() {
        return look(() -> circuit.probes().signal());
    }

    @Override
    public void useJack(Jack jack) {
        Objects.requireNonNull(jack, "jack");
        if (jack != Jack.VOLT_OHM) {
            change(now -> circuit.hy3131().changeProbes(probes -> probes.useJack(jack), now));
        }
    }

    @Override
    public void linkJacks() {
        apply(Signal.OPEN);
        change(now -> circuit.hy3131().changeProbes(Probes::link, now));
    }

    @Override
    public void pinCounts(long counts) {
        change(now -> circuit.hy3131().pinCounts(counts));
    }

    @Override
    public void inject(Fault fault) {
        change(now -> circuit.rewire(harness -> harness.add(fault), now));
    }

    @Override
    public void mendWiring() {
        change(now -> circuit.rewire(Harness::mend, now));
    }

    @Override
    public Counters counters() {
        return look(() -> circuit.tally().counters());
    }

    @Override
    public void close() {
        synchronized (circuit) {
            circuit.cells().memory().close();
        }
    }

    /** Returns a copy of the EEPROM's memory as it is now. */
    public byte[] eepromImage() {
        return look(() -> circuit.cells().image());
    }

    /** Describes the first 100 violations. {@link #counters()} counts them all. */
    public List<String> violations() {
        return look(() -> circuit.tally().descriptions());
    }

    /** Returns the level at which the host drives an output line. */
    public boolean level(Line line) {
        return look(() -> circuit.level(line));
    }

    /** Returns whether the EEPROM would accept a write. */
    public boolean writesEnabled() {
        return look(() -> circuit.eeprom().writesEnabled());
    }

    /** Returns how often the EEPROM has been told to accept writes. */
    public long writeEnables() {
        return look(() -> circuit.eeprom().writeEnables());
    }

    /** Blows the fuse of the mA jack. */
    public void blowFuse() {
        change(now -> circuit.hy3131().changeProbes(Probes::blowFuse, now));
    }

    /** Takes the wire off CS_EEPROM, with no pull-down: the pin follows 50 Hz hum until {@link #mendWiring}. */
    public void floatEepromSelect() {
        change(now -> circuit.rewire(Harness::floatEepromSelect, now));
    }

    /** Says what DO reads while the EEPROM is selected and drives nothing: high at first. */
    public void setFloatingDataHigh(boolean high) {
        change(now -> circuit.eeprom().setFloatsHigh(high));
    }

    /** Sets the crystal's frequency as a multiple of 4.9152 MHz: 1.2 is 20 % fast. */
    public void setCrystal(double ratio) {
        if (!(ratio >= 0.001 && ratio <= 1000)) {
            throw new IllegalArgumentException("The crystal's ratio is 0.001 to 1000, not " + ratio + ".");
        }
        change(now -> circuit.hy3131().setCrystal(ratio, now));
    }

    /** Makes an RMS result take the data sheet's 213 ms instead of the 107 ms seen on real chips. */
    public void setSlowRms(boolean slow) {
        change(now -> circuit.hy3131().setSlowRms(slow, now));
    }

    /** Puts a capacitor in series with the AC scales, so that a DC level reaches them only while it charges. */
    public void setAcCoupled(boolean coupled) {
        change(now -> circuit.analog().setAcCoupled(coupled));
    }

    /** Lets the HY3131's supply dip: it resets and sets BORF. */
    public void brownOut() {
        change(circuit::brownOut);
    }

    /** Flips bits in one of the HY3131's registers, 00 to 36. */
    public void corruptRegister(int address, int xorMask) {
        if (address < 0 || address >= Registers.TEST) {
            throw new IllegalArgumentException("A register's address is 0x00 to 0x36.");
        }
        change(now -> circuit.hy3131().corrupt(address, xorMask, now));
    }

    /** Holds DO at one level. The chips still hear the host. */
    public void stickDataLine(boolean high) {
        inject(new Fault.Stuck(Line.DO, high));
    }

    /** Ends {@link #stickDataLine}. */
    public void freeDataLine() {
        change(now -> circuit.rewire(Harness::freeDataLine, now));
    }

    /** Ends all conversions, whatever the host does. The registers still answer. */
    public void stopConverter() {
        change(now -> circuit.hy3131().setStopped(true, now));
    }

    /** Ends {@link #stopConverter}. */
    public void resumeConverter() {
        change(now -> circuit.hy3131().setStopped(false, now));
    }

    /** Takes the board off the header: DO reads low, and nothing is heard. */
    public void unplug() {
        change(circuit::unplug);
    }

    /** Puts an unplugged board back. Both chips power up afresh. */
    public void plugIn() {
        change(circuit::plugIn);
    }

    /** Plugs in another board, with a copy of this image and the analog errors that its factory block corrects. */
    public void swapFor(byte[] image) {
        Memory memory = Memory.copyOf(image);
        change(now -> circuit.swapFor(memory, now));
    }

    /** Runs an action once, when the timeline first reaches this point, on the thread that notices. */
    public void at(long timelineNanos, Runnable action) {
        agenda.add(timelineNanos, action);
        agenda.runDue(timeline);
    }

    /** Keeps the EEPROM busy: it says so, and ignores every instruction. */
    public void stickEepromBusy(boolean stuck) {
        change(now -> circuit.eeprom().stickBusy(stuck));
    }

    /** Makes the EEPROM go through the motions of a write, but keep the old word. */
    public void ignoreEepromWrites(boolean ignore) {
        change(now -> circuit.cells().ignoreWrites(ignore));
    }

    /**
     * Lets this many more word writes complete, and cuts the power in the next. That word is left torn, the board is
     * unplugged, and {@code then} runs within the host's pin call. It may throw, or halt the process.
     */
    public void cutPowerAfter(int wordWrites, TornWord torn, Runnable then) {
        if (wordWrites < 0) {
            throw new IllegalArgumentException("The number of word writes is 0 or more, not " + wordWrites + ".");
        }
        change(now -> circuit.cells().plan(new Cells.PowerCut(wordWrites, torn, then)));
    }

    @Override
    public void cutPowerAfter(int wordWrites, Runnable then) {
        cutPowerAfter(wordWrites, TornWord.GARBAGE, then);
    }

    private void change(LongConsumer change) {
        agenda.runDue(timeline);
        synchronized (circuit) {
            long now = timeline.nanos();
            circuit.hy3131().catchUp(now);
            change.accept(now);
        }
    }

    private <T> T look(Supplier<T> view) {
        agenda.runDue(timeline);
        synchronized (circuit) {
            circuit.hy3131().catchUp(timeline.nanos());
            return view.get();
        }
    }
}
