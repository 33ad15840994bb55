package org.dmmshield.transport;

import java.time.Duration;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Timeline;

/** The bit level that both chips share: chip selects, one clock and two data lines. */
final class Wires {
    /** Digilent's margin between a chip-select edge and the nearest clock, which is ten of its half-periods. */
    private static final long LONGEST_MARGIN_NANOS = 100_000;

    private static final int HALF_PERIODS_IN_A_MARGIN = 10;

    private final OpenPins pins;
    private final Timeline timeline;
    private long halfPeriodNanos;
    private long marginNanos;
    private boolean dataHigh = Line.DI.idleLevel();

    Wires(OpenPins pins, Timeline timeline, Duration halfPeriod) {
        this.pins = pins;
        this.timeline = timeline;
        setClock(halfPeriod);
    }

    void setClock(Duration halfPeriod) {
        halfPeriodNanos = halfPeriod.toNanos();
        marginNanos = Math.min(LONGEST_MARGIN_NANOS, HALF_PERIODS_IN_A_MARGIN * halfPeriodNanos);
    }

    void select(Line chip) throws ShieldException {
        pins.write(chip, !chip.idleLevel());
        timeline.spin(marginNanos);
    }

    void deselect(Line chip) throws ShieldException {
        timeline.spin(marginNanos);
        pins.write(chip, chip.idleLevel());
        timeline.spin(halfPeriodNanos);
    }

    /** Sends the low bits of a value, the highest first. */
    void send(int value, int bits) throws ShieldException {
        for (int bit = bits - 1; bit >= 0; bit--) {
            raiseClock((value >> bit & 1) != 0);
            pins.write(Line.CLK, false);
        }
    }

    /** Receives bits, the highest first. */
    int receive(int bits) throws ShieldException {
        int value = 0;
        for (int i = 0; i < bits; i++) {
            value = value << 1 | (exchange(false) ? 1 : 0);
        }
        return value;
    }

    /**
     * Sends one bit and receives one. The HY3131 changes its output after the falling edge and the EEPROM after the
     * rising edge, so the end of the high phase suits both.
     */
    boolean exchange(boolean bit) throws ShieldException {
        raiseClock(bit);
        boolean received = pins.read();
        pins.write(Line.CLK, false);
        return received;
    }

    /** Looks at the shield's data line without a clock. */
    boolean peek() throws ShieldException {
        return pins.read();
    }

    private void raiseClock(boolean bit) throws ShieldException {
        // Each write to a real pin is a system call.
        if (bit != dataHigh) {
            pins.write(Line.DI, bit);
            dataHigh = bit;
        }
        timeline.spin(halfPeriodNanos);
        pins.write(Line.CLK, true);
        timeline.spin(halfPeriodNanos);
    }
}
