package org.dmmshield.emulated;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.dmmshield.api.Scale;

/** The user calibration in an EEPROM's image, read without the product's code. */
record UserBlock(byte[] bytes) {
    private static final int START = 2 * 0x1F;
    private static final int END = 2 * 0x8C;
    private static final byte MAGIC = 0x23;

    static UserBlock of(Pi pi) {
        return new UserBlock(Arrays.copyOfRange(pi.board.eepromImage(), START, END));
    }

    boolean isValid() {
        byte sum = 0;
        for (int i = 0; i < bytes.length - 1; i++) {
            sum += bytes[i];
        }
        return bytes[0] == MAGIC && sum == bytes[bytes.length - 1];
    }

    float mult(Scale scale) {
        return coefficient(2 * scale.ordinal());
    }

    float add(Scale scale) {
        return coefficient(2 * scale.ordinal() + 1);
    }

    /** Returns a line of an export, for a calibration that differs from this one by so much. */
    String csv(Scale scale, float moreMult, float moreAdd) {
        return scale.ordinal() + "," + scale + "," + (mult(scale) + moreMult) + "," + (add(scale) + moreAdd)
                + ",SIM000000001";
    }

    private float coefficient(int index) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getFloat(1 + Float.BYTES * index);
    }
}
