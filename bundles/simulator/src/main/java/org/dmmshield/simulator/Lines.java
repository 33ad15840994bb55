package org.dmmshield.simulator;

import java.util.Arrays;
import org.dmmshield.api.board.Line;

/** The levels that the host drives, and when each line last rose and fell. */
final class Lines {
    private static final int COUNT = Line.values().length;
    private static final long LONG_AGO_NANOS = 1_000_000_000;

    private final long[] roseAt = new long[COUNT];
    private final long[] fellAt = new long[COUNT];
    private int levels = bit(Line.CS_DMM);

    Lines(long now) {
        Arrays.fill(roseAt, now - LONG_AGO_NANOS);
        Arrays.fill(fellAt, now - LONG_AGO_NANOS);
    }

    /** Returns this line's bit in {@link #relays()}. */
    static int bit(Line line) {
        return 1 << slot(line);
    }

    void set(Line line, boolean high, long now) {
        levels = high ? levels | bit(line) : levels & ~bit(line);
        (high ? roseAt : fellAt)[slot(line)] = now;
    }

    boolean isHigh(Line line) {
        return (levels & bit(line)) != 0;
    }

    boolean hy3131Selected() {
        return !isHigh(Line.CS_DMM);
    }

    boolean eepromSelected() {
        return isHigh(Line.CS_EEPROM);
    }

    int relays() {
        return levels & (bit(Line.RLI) | bit(Line.RLU) | bit(Line.RLD));
    }

    long sinceRise(Line line, long now) {
        return now - roseAt[slot(line)];
    }

    long sinceFall(Line line, long now) {
        return now - fellAt[slot(line)];
    }

    long sinceChange(Line line, long now) {
        return Math.min(sinceRise(line, now), sinceFall(line, now));
    }

    @SuppressWarnings("EnumOrdinal") // An array index that never leaves this class.
    private static int slot(Line line) {
        return line.ordinal();
    }
}
