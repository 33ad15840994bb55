package org.dmmshield.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.junit.jupiter.api.Test;

class BlockCodecTest {
    /** Any finite floats, subnormal and huge ones included. */
    static Map<Scale, Coefficients> randomTable(Random random) {
        Supplier<Float> finite = () -> Stream.generate(() -> Float.intBitsToFloat(random.nextInt()))
                .filter(Float::isFinite)
                .findFirst()
                .orElseThrow();
        return Arrays.stream(Scale.values())
                .collect(Collectors.toMap(scale -> scale, scale -> new Coefficients(finite.get(), finite.get())));
    }

    @Test
    void anyTableComesBackBitForBitAndAnyChangedByteIsNoticed() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            Map<Scale, Coefficients> table = randomTable(random);
            byte[] block = BlockCodec.encode(table::get);

            assertThat(BlockCodec.coefficients(block).content()).hasValue(table);
            assertThat(Images.sumError(block)).isZero();
            block[random.nextInt(block.length)] ^= (byte) random.nextInt(1, 256);
            assertThat(BlockCodec.coefficients(block).content()).isEmpty();
        }
    }
}
