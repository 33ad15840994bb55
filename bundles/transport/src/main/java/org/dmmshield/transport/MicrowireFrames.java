package org.dmmshield.transport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Timeline;

/**
 * The 93LC66B's frames: a start bit, two opcode bits and eight address bits. The instructions that erase or fill the
 * whole chip are left out on purpose: it holds the only copy of the factory calibration.
 */
final class MicrowireFrames {
    static final int WORDS = 256;

    private static final int INSTRUCTION_BITS = 11;
    private static final int READ = 0b1_10_00000000;
    private static final int WRITE = 0b1_01_00000000;
    private static final int ENABLE_WRITES = 0b1_00_11000000;
    private static final int DISABLE_WRITES = 0b1_00_00000000;

    private static final long LONGEST_WRITE_NANOS = 6_000_000;
    private static final long BUSY_PATIENCE_NANOS = 30_000_000;
    private static final long BUSY_POLL_NANOS = 500_000;

    private final Wires wires;
    private final Timeline timeline;

    MicrowireFrames(Wires wires, Timeline timeline) {
        this.wires = wires;
        this.timeline = timeline;
    }

    /** Returns words, low byte first, after a byte for the dummy bit with which the chip leads them: 0 if it answers. */
    byte[] read(int first, int count) throws ShieldException {
        ByteBuffer bytes = ByteBuffer.allocate(1 + 2 * count).order(ByteOrder.LITTLE_ENDIAN);
        wires.select(Line.CS_EEPROM);
        wires.send((READ | first) >> 1, INSTRUCTION_BITS - 1);
        bytes.put((byte) (wires.exchange((first & 1) != 0) ? 1 : 0));
        while (bytes.hasRemaining()) {
            bytes.putChar((char) wires.receive(16));
        }
        wires.deselect(Line.CS_EEPROM);
        return bytes.array();
    }

    /** Programs one word, with writes enabled for just that long. Returns whether the chip reported the end. */
    boolean write(int address, int value) throws ShieldException {
        send(ENABLE_WRITES, INSTRUCTION_BITS);
        send((WRITE | address) << 16 | value, INSTRUCTION_BITS + 16);
        boolean finished = awaitReady();
        disableWrites();
        return finished;
    }

    void disableWrites() throws ShieldException {
        send(DISABLE_WRITES, INSTRUCTION_BITS);
    }

    private boolean awaitReady() throws ShieldException {
        // A floating data line looks ready, and a busy chip would miss the instruction that protects it again.
        timeline.spin(LONGEST_WRITE_NANOS);
        wires.select(Line.CS_EEPROM);
        long start = timeline.nanos();
        boolean ready = wires.peek();
        while (!ready && timeline.nanos() - start < BUSY_PATIENCE_NANOS) {
            timeline.spin(BUSY_POLL_NANOS);
            ready = wires.peek();
        }
        wires.deselect(Line.CS_EEPROM);
        return ready;
    }

    private void send(int bits, int count) throws ShieldException {
        wires.select(Line.CS_EEPROM);
        wires.send(bits, count);
        wires.deselect(Line.CS_EEPROM);
    }
}
