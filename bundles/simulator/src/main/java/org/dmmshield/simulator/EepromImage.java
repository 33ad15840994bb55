package org.dmmshield.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.Scale;
import org.dmmshield.support.Texts;

/** The layout that the factory gives the EEPROM. Each block is a magic byte, its content and a checksum. */
final class EepromImage {
    static final int WORDS = 256;
    static final int BYTES = 2 * WORDS;
    static final int SERIAL_WORD = 0x8C;
    static final int FACTORY_WORD = 0x93;

    private static final int USER_WORD = 0x1F;
    private static final byte MAGIC = 0x23;
    private static final int SERIAL_LENGTH = 12;
    private static final int COEFFICIENTS = 2 * Scale.values().length;
    private static final Pattern SERIAL = Pattern.compile("[ -~]{" + SERIAL_LENGTH + "}");

    private EepromImage() {}

    static byte[] ofNewBoard(String serial) {
        if (!SERIAL.matcher(serial).matches()) {
            throw new IllegalArgumentException(
                    "A serial number is 12 printable ASCII characters, not " + Texts.quote(serial) + ".");
        }
        ByteBuffer calibration = ByteBuffer.allocate(COEFFICIENTS * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        calibration.asFloatBuffer().put(AnalogErrors.seededBy(serial));
        byte[] image = new byte[BYTES];
        Arrays.fill(image, (byte) 0xFF);
        putBlock(image, USER_WORD, calibration.array());
        putBlock(image, SERIAL_WORD, serial.getBytes(US_ASCII));
        putBlock(image, FACTORY_WORD, calibration.array());
        return image;
    }

    /** Returns the serial number, if its block is valid. */
    static Optional<String> serial(byte[] image) {
        return block(image, SERIAL_WORD, SERIAL_LENGTH).map(content -> new String(content, US_ASCII));
    }

    /** Returns MULT and ADD of each scale, if the factory block is valid. */
    static Optional<float[]> factoryCoefficients(byte[] image) {
        return block(image, FACTORY_WORD, COEFFICIENTS * Float.BYTES).map(EepromImage::floats);
    }

    private static float[] floats(byte[] content) {
        float[] values = new float[COEFFICIENTS];
        ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(values);
        return values;
    }

    private static void putBlock(byte[] image, int word, byte[] content) {
        ByteBuffer.wrap(image).position(2 * word).put(MAGIC).put(content).put(checksum(content));
    }

    private static Optional<byte[]> block(byte[] image, int word, int length) {
        int start = 2 * word;
        byte[] content = Arrays.copyOfRange(image, start + 1, start + 1 + length);
        boolean valid = image[start] == MAGIC && image[start + 1 + length] == checksum(content);
        return valid ? Optional.of(content) : Optional.empty();
    }

    private static byte checksum(byte[] content) {
        int sum = MAGIC;
        for (byte value : content) {
            sum += value;
        }
        return (byte) sum;
    }
}
