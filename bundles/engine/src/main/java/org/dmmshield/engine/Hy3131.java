package org.dmmshield.engine;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;

/** The converter chip, at the level of its registers. */
final class Hy3131 {
    static final int CONFIGURATION_REGISTERS = 24;

    private static final int AD1 = 0x00;
    private static final int RMS = 0x09;
    private static final int FLAGS = 0x1E;
    private static final int CONFIGURATION = 0x1F;
    private static final int COMPARATOR_THRESHOLDS = 0x21;
    private static final int TEST = 0x37;

    private static final byte RESET = 0x60;
    private static final int BROWN_OUT_FLAG = 0x80;
    private static final int RMS_FLAG = 0x10;
    private static final int AD1_FLAG = 0x04;

    /** The bits of each configuration register that read back as they were written. */
    private static final byte[] READABLE = HexFormat.ofDelimiter(" ")
            .parseHex("1F FE FF FF 9F FF FF BF FF 33 FF FF FF FF FF FF FF FF FF FF FF BC FC FF");

    // The pauses of Digilent's library; the data sheet gives none.
    private static final long AFTER_RESET_NANOS = 1_000_000;
    private static final long AFTER_WRITE_NANOS = 5_000_000;

    private static final String STUCK_HIGH = "The data line from the shield is stuck high. Check the DO wire.";
    private static final String SILENT =
            "The shield does not answer: it is unplugged or unpowered, or its data line is stuck low."
                    + " Check 5 V, 3.3 V and the DO, DI, CLK and CS_DMM wires.";

    private final Bus bus;

    Hy3131(Bus bus) {
        this.bus = bus;
    }

    /** Checks that a chip is there, without moving a relay. It has no identity register, so it must echo a value. */
    void detect() throws ShieldException, InterruptedException {
        reset();
        byte[] pattern = {0x5A};
        bus.writeRegisters(COMPARATOR_THRESHOLDS, pattern);
        byte found = bus.readRegisters(COMPARATOR_THRESHOLDS, 1)[0];
        if (found != pattern[0]) {
            throw new ShieldException(found == -1 ? STUCK_HIGH : SILENT);
        }
    }

    void configure(Set<Line> relays, byte[] registers) throws ShieldException, InterruptedException {
        reset();
        bus.setRelays(relays);
        bus.writeRegisters(CONFIGURATION, registers);
        bus.timeline().sleep(AFTER_WRITE_NANOS);
        compare(registers, "did not take its setting. Check the wiring, or set a slower bus clock.");
    }

    /** Checks that the whole configuration is still in place. */
    void verify(byte[] registers) throws ShieldException {
        compare(registers, "changed by itself. Check the shield's supply, and look for interference.");
    }

    /** Checks a few configuration registers, by their index in the configuration. */
    void verify(byte[] registers, int from, int count) throws ShieldException {
        byte[] found = bus.readRegisters(CONFIGURATION + from, count);
        if (firstDifference(registers, from, found).isPresent()) {
            // All of them tell a silent board from one changed register.
            verify(registers);
            throw new ShieldException(
                    "The converter's registers read differently every time. Check the wiring, or set a slower bus clock.");
        }
    }

    /** Returns whether a conversion has ended since the last call: reading the flags clears them. */
    boolean takeReadyFlag(boolean rms) throws ShieldException {
        int flags = bus.readRegisters(FLAGS, 1)[0] & 0xFF;
        if (flags == 0xFF) {
            throw new ShieldException(STUCK_HIGH);
        }
        if ((flags & BROWN_OUT_FLAG) != 0) {
            throw new ShieldException("The converter reports a brown-out. Check the shield's 5 V and 3.3 V supplies.");
        }
        return (flags & (rms ? RMS_FLAG : AD1_FLAG)) != 0;
    }

    /** Returns the newest result: a signed little-endian number of 24 bits, or of 40 bits for the mean square. */
    long result(boolean rms) throws ShieldException {
        byte[] bytes = rms ? bus.readRegisters(RMS, 5) : bus.readRegisters(AD1, 3);
        long counts = bytes[bytes.length - 1];
        for (int i = bytes.length - 2; i >= 0; i--) {
            counts = counts << 8 | (bytes[i] & 0xFF);
        }
        return counts;
    }

    private void reset() throws ShieldException, InterruptedException {
        bus.writeRegisters(TEST, new byte[] {RESET});
        bus.timeline().sleep(AFTER_RESET_NANOS);
    }

    private void compare(byte[] registers, String complaint) throws ShieldException {
        byte[] found = bus.readRegisters(CONFIGURATION, CONFIGURATION_REGISTERS);
        OptionalInt difference = firstDifference(registers, 0, found);
        if (difference.isEmpty()) {
            return;
        }
        if (isAll(found, -1)) {
            throw new ShieldException(STUCK_HIGH);
        }
        if (isAll(found, 0)) {
            throw new ShieldException(SILENT);
        }
        throw new ShieldException(
                String.format("The converter's register %02X %s", CONFIGURATION + difference.getAsInt(), complaint));
    }

    private static OptionalInt firstDifference(byte[] registers, int from, byte[] found) {
        return IntStream.range(from, from + found.length)
                .filter(i -> ((registers[i] ^ found[i - from]) & READABLE[i]) != 0)
                .findFirst();
    }

    private static boolean isAll(byte[] bytes, int value) {
        return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == value);
    }
}
