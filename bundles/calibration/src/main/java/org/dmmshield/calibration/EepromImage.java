package org.dmmshield.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.calibration.files.BoardFiles;

/** All 512 bytes of the chip at one moment, the low byte of each word first. */
final class EepromImage {
    static final int WORDS = 256;

    private static final int READ_ATTEMPTS = 3;

    private final byte[] bytes;

    EepromImage(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    /** Reads until two passes agree: an 8-bit sum would let one garbled read in 256 through. */
    static EepromImage read(Bus bus) throws ShieldException {
        byte[] previous = bus.readWords(0, WORDS);
        for (int attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
            byte[] again = bus.readWords(0, WORDS);
            if (Arrays.equals(previous, again)) {
                return new EepromImage(again);
            }
            previous = again;
        }
        throw new ShieldException(
                "The EEPROM reads differently every time. Check the wiring, or set a slower bus clock.");
    }

    /** Returns whether the chip still holds the part of this image that is in use. */
    boolean isStillOn(Bus bus) throws ShieldException {
        int first = Block.USER.firstWord();
        int end = user().content().isPresent() ? Block.SERIAL.endWord() : Block.FACTORY.endWord();
        return Arrays.equals(bus.readWords(first, end - first), words(first, end));
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** Returns whether this is what an absent chip gives. A blank one holds ones. */
    boolean isSilent() {
        return Arrays.equals(bytes, new byte[bytes.length]);
    }

    String boardName() {
        return BoardFiles.nameFor(serial().content(), words(Block.SERIAL.firstWord(), Block.FACTORY.endWord()));
    }

    /** Returns a user block with some scales changed, and the others as they are read from this image today. */
    byte[] userBlockWith(Map<Scale, Coefficients> changes) {
        return BlockCodec.encode(
                new Calibration(serial().content(), user().content(), factory().content(), changes)::coefficients);
    }

    EepromImage withUserBlock(byte[] block) {
        byte[] changed = bytes();
        System.arraycopy(block, 0, changed, 2 * Block.USER.firstWord(), block.length);
        return new EepromImage(changed);
    }

    byte[] block(Block block) {
        return words(block.firstWord(), block.endWord());
    }

    Decoded<Map<Scale, Coefficients>> user() {
        return BlockCodec.coefficients(block(Block.USER));
    }

    Decoded<Map<Scale, Coefficients>> factory() {
        return BlockCodec.coefficients(block(Block.FACTORY));
    }

    Decoded<String> serial() {
        return BlockCodec.serial(block(Block.SERIAL));
    }

    /** Returns a sentence for each damaged block. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (user().content().isEmpty()) {
            problems.add("The user calibration is damaged: " + user().damage() + ".");
        }
        if (factory().content().isEmpty()) {
            problems.add("The factory calibration is damaged: " + factory().damage() + ".");
        }
        if (serial().content().isEmpty()) {
            problems.add("The serial number is damaged: " + serial().damage() + ".");
        }
        return problems;
    }

    private byte[] words(int first, int end) {
        return Arrays.copyOfRange(bytes, 2 * first, 2 * end);
    }
}
