package org.dmmshield.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.dmmshield.api.ShieldException;

/**
 * Reads over a data line that may flip bits. Neither chip sends a checksum, so a value is believed when it has been read
 * often enough, and the worse the line has lately been, the more reads that takes. For one thread at a time.
 */
public final class Rereads {
    /** What to do about bit errors. */
    public static final String CURE = "Shorten the wires, check GND, or set a slower bus clock.";

    private static final int MOST_READS = 16;
    /** The accepted chance that every read has the same bit wrong. */
    private static final double RISK = 1e-11;
    /** The error rate is a mean over about this many bits. */
    private static final double REMEMBERED_BITS = 50_000;

    /** One read. */
    public interface Source {
        byte[] read() throws ShieldException;
    }

    private final AtomicLong retries = new AtomicLong();
    private double errorRate;

    /**
     * Reads until a value has been seen as often as {@code needed} asks for it.
     *
     * @return nothing if the reads keep differing
     */
    public Optional<byte[]> read(Source source, ToIntFunction<byte[]> needed) throws ShieldException {
        List<byte[]> reads = new ArrayList<>();
        while (reads.size() < MOST_READS) {
            byte[] read = source.read();
            reads.add(read);
            errorRate *= 1 - Byte.SIZE * read.length / REMEMBERED_BITS;
            int seen = 0;
            for (byte[] earlier : reads) {
                seen += Arrays.equals(earlier, read) ? 1 : 0;
            }
            if (seen >= needed.applyAsInt(read)) {
                if (seen < reads.size()) {
                    reads.stream().filter(other -> isFlipped(other, read)).forEach(other -> countRetry());
                }
                return Optional.of(read);
            }
        }
        errorRate += MOST_READS / REMEMBERED_BITS;
        return Optional.empty();
    }

    /** Returns how many equal reads make a value safe on this line, and no fewer than {@code least}. */
    public int enough(int least) {
        return errorRate < RISK ? least : Math.max(least, (int) Math.ceil(Math.log(RISK) / Math.log(errorRate)));
    }

    /** Notes a bit error that the caller has found, and put right, in another way. */
    public void countRetry() {
        retries.incrementAndGet();
        errorRate += 1 / REMEMBERED_BITS;
    }

    /** Returns how many bad reads have been put right. Any thread may ask. */
    public long retries() {
        return retries.get();
    }

    /** A read that differs in many bits is an older value, and no error. */
    private static boolean isFlipped(byte[] read, byte[] right) {
        int bits = 0;
        for (int i = 0; i < right.length; i++) {
            bits += Integer.bitCount((read[i] ^ right[i]) & 0xFF);
        }
        return bits > 0 && bits <= 1 + right.length / 8;
    }
}
