package org.dmmshield.calibration;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.reference.Digilent;

/** Digilent's layout, stated again apart from the code under test. */
final class Images {
    static final int USER_WORD = 0x1F;
    static final int FACTORY_WORD = 0x93;

    private static final int USER_START = 62;
    private static final int USER_END = 280;

    private Images() {}

    static byte[] user(byte[] image) {
        return Arrays.copyOfRange(image, USER_START, USER_END);
    }

    static byte[] withoutUser(byte[] image) {
        byte[] rest = image.clone();
        Arrays.fill(rest, USER_START, USER_END, (byte) 0);
        return rest;
    }

    static int sumError(byte[] block) {
        int sum = -block[block.length - 1];
        for (int i = 0; i < block.length - 1; i++) {
            sum += block[i];
        }
        return sum & 0xFF;
    }

    static boolean digilentAccepts(byte[] image) {
        return image[USER_START] == 0x23 && sumError(user(image)) == 0;
    }

    /** Returns the user coefficients of recalibrated.bin, from Digilent's table. */
    static Map<Scale, Coefficients> recalibrated() {
        return Digilent.table("eeprom/coefficients.tsv").stream()
                .collect(Collectors.toMap(
                        row -> Scale.valueOf(row.text("scale")),
                        row -> new Coefficients((float) row.number("user_mult"), (float) row.number("user_add"))));
    }

    /** Returns an image with a MULT changed in the block at this word, under a right checksum. */
    static byte[] withMult(byte[] image, int word, Scale scale, float mult) {
        byte[] changed = image.clone();
        ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN).putFloat(2 * word + 1 + 8 * scale.index(), mult);
        return sealed(changed, 2 * word, USER_END - USER_START);
    }

    /** Returns an image whose serial number is padded with NUL. */
    static byte[] withSerial(byte[] image, String serial) {
        byte[] changed = image.clone();
        System.arraycopy(Arrays.copyOf(serial.getBytes(US_ASCII), 12), 0, changed, USER_END + 1, 12);
        return sealed(changed, USER_END, 14);
    }

    private static byte[] sealed(byte[] image, int start, int length) {
        image[start + length - 1] += (byte) sumError(Arrays.copyOfRange(image, start, start + length));
        return image;
    }
}
