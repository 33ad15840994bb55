package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;

/** Turns blocks into what they hold, and back. */
final class BlockCodec {
    private static final int BYTES_PER_SCALE = 2 * Float.BYTES;

    private BlockCodec() {}

    /** Leaves out a scale whose coefficients are not finite. */
    static Decoded<Map<Scale, Coefficients>> coefficients(byte[] block) {
        return framed(block, () -> {
            ByteBuffer floats = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
            Map<Scale, Coefficients> table = new EnumMap<>(Scale.class);
            for (Scale scale : Scale.values()) {
                float mult = floats.getFloat(offset(scale));
                float add = floats.getFloat(offset(scale) + Float.BYTES);
                if (Float.isFinite(mult) && Float.isFinite(add)) {
                    table.put(scale, new Coefficients(mult, add));
                }
            }
            return Decoded.of(table);
        });
    }

    static byte[] encode(Function<Scale, Coefficients> table) {
        ByteBuffer block = ByteBuffer.allocate(2 * Block.USER.words()).order(ByteOrder.LITTLE_ENDIAN);
        block.put(0, Block.MAGIC);
        for (Scale scale : Scale.values()) {
            Coefficients coefficients = table.apply(scale);
            block.putFloat(offset(scale), coefficients.mult())
                    .putFloat(offset(scale) + Float.BYTES, coefficients.add());
        }
        return block.put(block.capacity() - 1, Block.checksum(block.array())).array();
    }

    /** Returns the scales that a block's table lacks, in their order. */
    static List<Scale> lacking(Map<Scale, Coefficients> table) {
        return Arrays.stream(Scale.values())
                .filter(scale -> !table.containsKey(scale))
                .toList();
    }

    static Decoded<String> serial(byte[] block) {
        return framed(block, () -> {
            String serial = new String(block, 1, block.length - 2, US_ASCII).replaceFirst("\\x00+\\z", "");
            return serial.matches("\\p{Print}+") ? Decoded.of(serial) : Decoded.damaged("it is not printable text");
        });
    }

    private static int offset(Scale scale) {
        return 1 + scale.index() * BYTES_PER_SCALE;
    }

    private static <T> Decoded<T> framed(byte[] block, Supplier<Decoded<T>> payload) {
        if (Arrays.equals(block, new byte[block.length])) {
            return Decoded.damaged("it holds only zeros");
        }
        if (block[0] != Block.MAGIC) {
            return Decoded.damaged("its magic byte is wrong");
        }
        if (block[block.length - 1] != Block.checksum(block)) {
            return Decoded.damaged("its checksum is wrong");
        }
        return payload.get();
    }
}
