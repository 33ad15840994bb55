package org.dmmshield.calibration;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.reference.Digilent;

/** Digilent's layout, stated again apart from the code under test. */
final class Images {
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
}
