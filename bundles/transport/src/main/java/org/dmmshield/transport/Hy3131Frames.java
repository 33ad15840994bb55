package org.dmmshield.transport;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;

/** The HY3131's frames: seven address bits, a read bit, then bytes from consecutive registers. */
final class Hy3131Frames {
    static final int REGISTERS = 0x38;
    /** The results come first; the flags and the settings follow. */
    static final int RESULT_REGISTERS = 0x1E;

    private final Wires wires;

    Hy3131Frames(Wires wires) {
        this.wires = wires;
    }

    void write(int first, byte[] values) throws ShieldException {
        wires.select(Line.CS_DMM);
        wires.send(first << 1, 8);
        for (byte value : values) {
            wires.send(value, 8);
        }
        wires.deselect(Line.CS_DMM);
    }

    void read(int first, byte[] into) throws ShieldException {
        wires.select(Line.CS_DMM);
        wires.send(first << 1 | 1, 8);
        // The ninth clock of a read carries nothing.
        wires.send(0, 1);
        for (int i = 0; i < into.length; i++) {
            into[i] = (byte) wires.receive(8);
        }
        wires.deselect(Line.CS_DMM);
    }
}
