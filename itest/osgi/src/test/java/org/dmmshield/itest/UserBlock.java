package org.dmmshield.itest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The user calibration in a simulated EEPROM, decoded here so that the store is not its own judge. */
record UserBlock(boolean whole, List<Float> coefficients) {
    private static final int FIRST_BYTE = 2 * 0x1F;
    private static final int COEFFICIENTS = 2 * 27;

    static UserBlock of(VirtualShield shield) throws IOException {
        ByteBuffer block = ByteBuffer.wrap(
                        Files.readAllBytes(shield.eeprom().orElseThrow()), FIRST_BYTE, 2 + COEFFICIENTS * Float.BYTES)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
        byte sum = 0;
        for (int i = 0; i < block.limit() - 1; i++) {
            sum += block.get(i);
        }
        boolean magic = block.get() == 0x23;
        List<Float> coefficients =
                Stream.generate(block::getFloat).limit(COEFFICIENTS).toList();
        return new UserBlock(magic && block.get() == sum, coefficients);
    }

    /** Returns what {@link Saver#saveGain} makes of it. */
    UserBlock times(float factor) {
        List<Float> next = new ArrayList<>();
        for (int i = 0; i < COEFFICIENTS; i += 2) {
            next.add((1 + coefficients.get(i)) * factor - 1);
            next.add(coefficients.get(i + 1) * factor);
        }
        return new UserBlock(true, next);
    }
}
