package org.dmmshield.calibration;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Progress;

/** The EEPROM of one board, for as long as its store runs. */
final class BoardEeprom {
    /** Any first word without the magic byte makes the block invalid, to Digilent's library too. */
    private static final int INVALID_FIRST_WORD = 0x0000;

    private final Bus bus;
    private volatile boolean stopped;

    BoardEeprom(Bus bus) {
        this.bus = bus;
    }

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Returns the bus, unless the store has stopped. */
    Bus bus() throws ShieldException {
        if (stopped) {
            throw new ShieldException("The calibration store has stopped, for an update or a change of settings.");
        }
        return bus;
    }

    /**
     * Turns the user block of an image into another, and returns the number of writes. The magic byte goes first and
     * comes back last, so that no mixture can pass by luck of the 8-bit sum. Garbage in that one word cannot pass
     * either: with the right magic byte and the wrong byte beside it, the sum is off.
     */
    int writeUserBlock(EepromImage image, byte[] target, Progress progress) throws ShieldException {
        byte[] found = image.block(Block.USER);
        List<Write> writes = new ArrayList<>();
        for (int i = 1; i < Block.USER.words(); i++) {
            if (word(found, i) != word(target, i)) {
                writes.add(new Write(i, word(target, i)));
            }
        }
        if (!writes.isEmpty() && found[0] == Block.MAGIC) {
            writes.add(0, new Write(0, INVALID_FIRST_WORD));
        }
        if (!Arrays.equals(found, target)) {
            writes.add(new Write(0, word(target, 0)));
        }
        for (int i = 0; i < writes.size(); i++) {
            if (!Arrays.equals(
                    bus().readWords(Block.SERIAL.firstWord(), Block.SERIAL.words()), image.block(Block.SERIAL))) {
                throw new ShieldException("The board stopped answering, or was swapped. Check its power and wiring.");
            }
            bus().writeWord(
                            Block.USER.firstWord() + writes.get(i).index(),
                            writes.get(i).value());
            progress.advanced(i + 1, writes.size());
        }
        if (!Arrays.equals(bus().readWords(Block.USER.firstWord(), Block.USER.words()), target)) {
            throw new ShieldException(
                    "The EEPROM does not hold what was written. Check the shield's power and wiring.");
        }
        return writes.size();
    }

    List<Integer> readOwnerWords(int first, int count) throws ShieldException, CalibrationException {
        if (first < 0 || count < 0 || count > CalibrationStore.OWNER_WORDS - first) {
            throw new CalibrationException("The owner's words are 0 to " + (CalibrationStore.OWNER_WORDS - 1) + ", so "
                    + count + " from word " + first + " do not fit.");
        }
        byte[] bytes = bus().readWords(first, count);
        return IntStream.range(0, count).mapToObj(i -> word(bytes, i)).toList();
    }

    void writeOwnerWords(int first, List<Integer> words) throws ShieldException, CalibrationException {
        for (int word : words) {
            if (word < 0 || word > 0xFFFF) {
                throw new CalibrationException("A word is 0 to 65535, not " + word + ".");
            }
        }
        List<Integer> found = readOwnerWords(first, words.size());
        for (int i = 0; i < words.size(); i++) {
            if (!found.get(i).equals(words.get(i))) {
                bus().writeWord(first + i, words.get(i));
            }
        }
    }

    private static int word(byte[] bytes, int index) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar(2 * index);
    }

    private record Write(int index, int value) {}
}
