package org.dmmshield.emulated;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.simulator.SimulatedBoard;

/** The BCM2835's GPIO registers, with the simulated shield on its default pins. It notes what the pins do. */
final class GpioBlock {
    private static final int SET = 0x1c;
    private static final int CLEAR = 0x28;
    private static final int LEVEL = 0x34;
    private static final int EVENTS = 0x40;
    private static final int PULL = 0x94;
    private static final int PULL_CLOCK = 0x98;
    private static final int PULL_DOWN = 1;
    private static final int PULL_UP = 2;
    private static final int FUNCTION_OUTPUT = 1;

    private final SimulatedBoard board;
    private final OpenPins pins;
    private final int[] registers = new int[64];
    private final Map<Line, Long> edges = new EnumMap<>(Line.class);
    private final Set<Line> driven = EnumSet.noneOf(Line.class);
    private final List<String> glitches = new ArrayList<>();

    // One bit for each GPIO. After a reset, 0 to 8 are pulled up and the others down.
    private int pulledUp = 0x1ff;
    private int pulledDown = ~pulledUp;
    private int levels = pulledUp;
    private int latch;

    private long now;
    private boolean plugged = true;
    private long wordWritesForAction = Long.MAX_VALUE;
    private Runnable action = () -> {};

    GpioBlock(SimulatedBoard board) throws ShieldException {
        this.board = board;
        pins = board.pins().open();
    }

    synchronized int read(long nanos, int offset) throws ShieldException {
        advanceTo(nanos);
        if (offset == LEVEL && plugged) {
            return pins.read() ? levels | bit(Line.DO) : levels & ~bit(Line.DO);
        }
        return switch (offset) {
            case LEVEL -> levels;
            case EVENTS, EVENTS + 4 -> 0;
            default -> registers[offset / 4];
        };
    }

    synchronized void write(long nanos, int offset, int value) throws ShieldException {
        advanceTo(nanos);
        switch (offset) {
            case SET -> latch |= value;
            case CLEAR -> latch &= ~value;
            case PULL_CLOCK -> {
                int pull = registers[PULL / 4];
                pulledUp = pull == PULL_UP ? pulledUp | value : pulledUp & ~value;
                pulledDown = pull == PULL_DOWN ? pulledDown | value : pulledDown & ~value;
            }
            default -> registers[offset / 4] = value;
        }
        for (Line line : Line.values()) {
            settle(line);
        }
        if (board.counters().eepromWordWrites() >= wordWritesForAction) {
            wordWritesForAction = Long.MAX_VALUE;
            action.run();
        }
    }

    /** Takes the shield off the header, which leaves DO to the pin's own pull, or puts it back. */
    synchronized void setPlugged(boolean plugged) {
        if (!plugged) {
            board.unplug();
        } else if (!this.plugged) {
            board.plugIn();
        }
        this.plugged = plugged;
    }

    /** Runs an action once, after this many more words are written to the EEPROM, before the guest can read DO again. */
    synchronized void afterWordWrites(int count, Runnable action) {
        wordWritesForAction = board.counters().eepromWordWrites() + count;
        this.action = action;
    }

    /** Returns the function that a GPIO is set to: 0 is input, 1 is output, and the rest are peripherals. */
    synchronized int function(int gpio) {
        return (registers[gpio / 10] >> (gpio % 10 * 3)) & 7;
    }

    /** Returns the host's lines that are not at their idle level. */
    synchronized List<Line> activeLines() {
        return EnumSet.complementOf(EnumSet.of(Line.DO)).stream()
                .filter(line -> has(levels, line) != line.idleLevel())
                .toList();
    }

    /** Returns how often each of the host's lines has moved since the last call, leaving out those that have not. */
    synchronized Map<Line, Long> takeEdges() {
        Map<Line, Long> taken = Map.copyOf(edges);
        edges.clear();
        return taken;
    }

    /** Describes, since the last call, each line that was active as it became an output, or was left to float. */
    synchronized List<String> takeGlitches() {
        List<String> taken = List.copyOf(glitches);
        glitches.clear();
        return taken;
    }

    private void settle(Line line) throws ShieldException {
        boolean output = function(line.defaultGpio()) == FUNCTION_OUTPUT;
        boolean turned = output ? driven.add(line) : driven.remove(line);
        if (line == Line.DO) {
            glitchIf(turned && output, line, "became an output, against the shield's");
            levels = (levels & ~bit(line)) | (pulledUp & bit(line));
            return;
        }
        boolean high = has(output ? latch : pulledUp, line);
        glitchIf(turned && !output && !has(pulledUp | pulledDown, line), line, "was left to float");
        if (high != has(levels, line)) {
            glitchIf((turned || !output) && high != line.idleLevel(), line, "left its idle level with no write");
            levels ^= bit(line);
            edges.merge(line, 1L, Long::sum);
            pins.write(line, high);
        }
    }

    private void glitchIf(boolean happened, Line line, String what) {
        if (happened) {
            glitches.add(line + " " + what + ", at " + now + " ns");
        }
    }

    private void advanceTo(long nanos) {
        if (nanos > now) {
            board.pins().timeline().spin(nanos - now);
            now = nanos;
        }
    }

    private static boolean has(int bits, Line line) {
        return (bits & bit(line)) != 0;
    }

    private static int bit(Line line) {
        return 1 << line.defaultGpio();
    }
}
