package org.dmmshield.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Reads until two passes agree: a board that was away for a part of one would pass an 8-bit sum once in 256 times. */
    static EepromImage read(Bus bus) throws ShieldException {
        for (int attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
            byte[] bytes = bus.readWords(0, WORDS);
            if (bus.holdsWords(0, bytes)) {
                return answered(bytes);
            }
        }
        throw new ShieldException(
                "The EEPROM reads differently every time. Check the wiring, or set a slower bus clock.");
    }

    /** An absent chip reads as zeros. A blank one holds ones. */
    private static EepromImage answered(byte[] bytes) throws ShieldException {
        if (Arrays.equals(bytes, new byte[bytes.length])) {
            throw new ShieldException("The EEPROM does not answer: it reads as all zeros. Check that the shield is"
                    + " plugged in and powered, and its CS_EEPROM and DO wires.");
        }
        return new EepromImage(bytes);
    }

    /** Returns whether the chip still holds the part of this image that is in use. */
    boolean isStillOn(Bus bus) throws ShieldException {
        int first = Block.USER.firstWord();
        int end = isUserWhole() ? Block.SERIAL.endWord() : Block.FACTORY.endWord();
        return bus.holdsWords(first, words(first, end));
    }

    byte[] bytes() {
        return bytes.clone();
    }

    String boardName() {
        return serial().content().map(BoardFiles::nameFor).orElseGet(this::digestName);
    }

    /** Returns the name that the board has without a sound serial number. */
    String digestName() {
        return BoardFiles.nameFor(words(Block.SERIAL.firstWord(), Block.FACTORY.endWord()));
    }

    boolean hasPaddedSerial() {
        return serial().content().isPresent() && block(Block.SERIAL)[2 * Block.SERIAL.words() - 2] == 0;
    }

    Calibration calibration(Map<Scale, Coefficients> unsaved) {
        return new Calibration(
                serial().content(),
                user().content().map(EepromImage::filled),
                factory().content().map(EepromImage::filled),
                unsaved,
                Set.copyOf(user().content().map(BlockCodec::lacking).orElse(List.of())));
    }

    /** Returns a user block with some scales changed, and the others as they are read from this image today. */
    byte[] userBlockWith(Map<Scale, Coefficients> changes) {
        return BlockCodec.encode(calibration(changes)::coefficients);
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

    /** Returns a sentence for each damaged block or scale. */
    List<String> problems() {
        List<String> problems = new ArrayList<>(problems("user", user()));
        problems.addAll(problems("factory", factory()));
        if (serial().content().isEmpty()) {
            problems.add("The serial number is damaged: " + serial().damage() + ".");
        }
        return problems;
    }

    private static List<String> problems(String name, Decoded<Map<Scale, Coefficients>> block) {
        return block.content()
                .map(table -> BlockCodec.lacking(table).stream()
                        .map(scale -> "The " + name + " calibration has lost one scale: a coefficient of " + scale
                                + " is not finite.")
                        .toList())
                .orElseGet(() -> List.of("The " + name + " calibration is damaged: " + block.damage() + "."));
    }

    private static Map<Scale, Coefficients> filled(Map<Scale, Coefficients> table) {
        Map<Scale, Coefficients> all = new HashMap<>(table);
        BlockCodec.lacking(table).forEach(scale -> all.put(scale, Coefficients.NONE));
        return all;
    }

    private boolean isUserWhole() {
        return user().content()
                .filter(table -> BlockCodec.lacking(table).isEmpty())
                .isPresent();
    }

    private byte[] words(int first, int end) {
        return Arrays.copyOfRange(bytes, 2 * first, 2 * end);
    }
}
