package org.dmmshield.engine;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Line;
import org.dmmshield.engine.check.Interruption;
import org.dmmshield.support.Rereads;

/** The converter chip, at the level of its registers. */
final class Hy3131 {

    private static final int AD1 = 0x00;
    private static final int LOW_PASS = 0x06;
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

    private static final String CHANGED = "changed by itself. Check the shield's supply, and look for interference.";
    private static final String UNSTEADY = "The converter reads differently every time: the DO wire has too many bit"
            + " errors, or the bus is too slow for this rate. " + Rereads.CURE;
    // The meter replaces these two by a diagnosis, unless the shield answers again by then.
    private static final String STUCK_HIGH =
            "The shield does not answer steadily: its data line was stuck high. Look for a loose wire.";
    private static final String SILENT =
            "The shield does not answer steadily: it was unpowered, or its data line was stuck low. Look for a loose wire.";

    /** With one flipped bit in 10,000, two reads of a result have the same one wrong once in four million times. */
    private static final int READS_OF_NEWS = 3;
    /** A DC level that is within this of the last cannot decide an overload differently. */
    private static final long SAME_LEVEL_COUNTS = 1000;

    private final Bus bus;
    private final Rereads rereads = new Rereads();
    private boolean brownOutSurvivedReset;

    Hy3131(Bus bus) {
        this.bus = bus;
    }

    /** Returns how many bad reads of either chip have been put right. Any thread may ask. */
    long retries() {
        return rereads.retries() + bus.retries();
    }

    void countRetry() {
        rereads.countRetry();
    }

    /** Resets the chip and checks that it is there. It has no identity register, so it must echo a value. */
    void detect() throws ShieldException, InterruptedException {
        Interruption.refuseWrite();
        bus.writeRegisters(TEST, new byte[] {RESET});
        bus.timeline().sleep(AFTER_RESET_NANOS);
        byte[] pattern = {0x5A};
        bus.writeRegisters(COMPARATOR_THRESHOLDS, pattern);
        byte found = read(
                () -> bus.readRegisters(COMPARATOR_THRESHOLDS, 1), read -> Arrays.equals(read, pattern) ? 1 : news())[
                0];
        if (found != pattern[0]) {
            throw new ShieldException(found == -1 ? STUCK_HIGH : SILENT);
        }
        // The power-up's brown-out flag may have survived the reset.
        brownOutSurvivedReset |= (bus.readRegisters(FLAGS, 1)[0] & BROWN_OUT_FLAG) != 0;
    }

    boolean brownOutSurvivedReset() {
        return brownOutSurvivedReset;
    }

    /** Releases the relays, and ends the conversions and any test current. */
    void disconnect() throws ShieldException {
        bus.setRelays(Set.of());
        bus.writeRegisters(TEST, new byte[] {RESET});
    }

    /** Sets a scale. No relay moves unless the chip answers. */
    void configure(Set<Line> relays, byte[] registers) throws ShieldException, InterruptedException {
        detect();
        Interruption.refuseWrite();
        bus.setRelays(relays);
        load(registers);
    }

    /** Writes a configuration, and reads it back. */
    void load(byte[] registers) throws ShieldException, InterruptedException {
        Interruption.refuseWrite();
        bus.writeRegisters(CONFIGURATION, registers);
        bus.timeline().sleep(AFTER_WRITE_NANOS);
        compare(registers, "did not take its setting. Check the wiring, or set a slower bus clock.");
    }

    /** Checks that the whole configuration is still in place. */
    void verify(byte[] registers) throws ShieldException {
        compare(registers, CHANGED);
    }

    /** The same for a steady result, where one read is enough: what it misses, the next check finds. */
    void verifyInPassing(byte[] registers) throws ShieldException {
        byte[] wanted = readable(registers.clone(), 0);
        requireEqual(readBack(wanted, 0, 1), wanted, CHANGED);
    }

    /** Checks that the chip answers, by one register that is never all ones or all zeros. */
    void verifyAnswer(byte[] registers) throws ShieldException {
        byte[] wanted = {registers[Setting.RATE_REGISTER]};
        if (!Arrays.equals(readBack(wanted, Setting.RATE_REGISTER, 1), wanted)) {
            // All of them tell a silent board from one changed register.
            verify(registers);
            throw new ShieldException(UNSTEADY);
        }
    }

    /** Returns whether the chip says that a conversion has ended since the last call: reading the flags clears them. */
    boolean takeReadyFlag(Scale scale, byte[] registers) throws ShieldException {
        int flags = bus.readRegisters(FLAGS, 1)[0] & 0xFF;
        if ((flags & BROWN_OUT_FLAG) != 0) {
            // The flags cannot be read twice, but a true brown-out has also cleared the registers.
            byte[] wanted = readable(registers.clone(), 0);
            byte[] found = readBack(wanted, 0, 1);
            if (isAll(found, 0) && flags != 0xFF) {
                throw new ShieldException(
                        "The converter reports a brown-out. Check the shield's 5 V and 3.3 V supplies.");
            }
            requireEqual(found, wanted, CHANGED);
            rereads.countRetry();
        }
        return (flags & (scale.function().isAc() ? RMS_FLAG : AD1_FLAG)) != 0;
    }

    /** Returns the newest result as one read gives it, bit errors and all. */
    long peekResult(Scale scale) throws ShieldException {
        return signed(resultBytes(scale));
    }

    /** Returns the newest result. One that is close to the last takes a read less, as an error in it would be small. */
    long result(Scale scale, long last) throws ShieldException {
        return signed(read(
                () -> resultBytes(scale), read -> news() - (Sample.isClose(scale, signed(read), last) ? 1 : 0)));
    }

    /** Returns the DC level under an AC input, in the counts of the root of the result. */
    long level(long last) throws ShieldException {
        return signed(read(
                () -> bus.readRegisters(LOW_PASS, 3),
                read -> Math.abs(signed(read) - last) <= SAME_LEVEL_COUNTS ? expected() : news()));
    }

    private byte[] resultBytes(Scale scale) throws ShieldException {
        return scale.function().isAc() ? bus.readRegisters(RMS, 5) : bus.readRegisters(AD1, 3);
    }

    private void compare(byte[] registers, String complaint) throws ShieldException {
        byte[] wanted = readable(registers.clone(), 0);
        requireEqual(readBack(wanted, 0, expected()), wanted, complaint);
    }

    private byte[] readBack(byte[] wanted, int from, int readsIfRight) throws ShieldException {
        return read(
                () -> readable(bus.readRegisters(CONFIGURATION + from, wanted.length), from),
                read -> Arrays.equals(read, wanted) ? readsIfRight : news());
    }

    private byte[] read(Rereads.Source source, ToIntFunction<byte[]> needed) throws ShieldException {
        return rereads.read(source, needed).orElseThrow(() -> new ShieldException(UNSTEADY));
    }

    /** Returns how many equal reads a value needs that could not be foreseen. */
    private int news() {
        return rereads.enough(READS_OF_NEWS);
    }

    /** The same for a value that is as expected. On a bad line, a flipped bit could hide a real change. */
    private int expected() {
        return Math.max(1, rereads.enough(1) - 1);
    }

    private static void requireEqual(byte[] found, byte[] wanted, String complaint) throws ShieldException {
        int difference = Arrays.mismatch(found, wanted);
        if (difference < 0) {
            return;
        }
        if (Arrays.equals(found, READABLE)) {
            throw new ShieldException(STUCK_HIGH);
        }
        if (isAll(found, 0)) {
            throw new ShieldException(SILENT);
        }
        throw new ShieldException(
                String.format("The converter's register %02X %s", CONFIGURATION + difference, complaint));
    }

    /** Clears the bits that need not read back, in registers that begin at this index of the configuration. */
    private static byte[] readable(byte[] registers, int from) {
        for (int i = 0; i < registers.length; i++) {
            registers[i] &= READABLE[from + i];
        }
        return registers;
    }

    /** Reads a little-endian number with a sign. */
    private static long signed(byte[] bytes) {
        long counts = bytes[bytes.length - 1];
        for (int i = bytes.length - 2; i >= 0; i--) {
            counts = counts << 8 | (bytes[i] & 0xFF);
        }
        return counts;
    }

    private static boolean isAll(byte[] bytes, int value) {
        return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == value);
    }
}
