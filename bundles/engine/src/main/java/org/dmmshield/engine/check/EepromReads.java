package org.dmmshield.engine.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.RawBus;

/**
 * The same few EEPROM words, read several times in a row.
 *
 * @param answers the reads that began with the chip's leading zero
 */
record EepromReads(List<BitSet> answers) {
    /** A part of each of the three blocks. Like {@link Echo}'s frames, the instruction to read it does not hold 10011. */
    private static final int FIRST_WORD = 0x88;

    private static final int WORDS = 12;
    private static final int BITS = WORDS * Short.SIZE;
    private static final int READS = 5;

    /** Bit errors are the business of {@link ClockTrials}. */
    private static final int TOLERATED_BITS = BITS / 16;

    static EepromReads take(RawBus bus) throws ShieldException {
        List<BitSet> answers = new ArrayList<>();
        for (int i = 0; i < READS; i++) {
            bus.readWords(FIRST_WORD, WORDS).map(BitSet::valueOf).ifPresent(answers::add);
        }
        return new EepromReads(answers);
    }

    /** Returns whether all reads but one agree, and share a bit that is set: a silent line gives zeros. */
    boolean isSteady() {
        for (BitSet one : answers) {
            List<BitSet> alike =
                    answers.stream().filter(other -> areAlike(one, other)).toList();
            BitSet shared = (BitSet) one.clone();
            alike.forEach(shared::and);
            if (alike.size() >= READS - 1 && !shared.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether any read brought something that looks like data. */
    boolean hasData() {
        return answers.stream().anyMatch(EepromReads::hasOnes);
    }

    boolean staysLow() {
        return answers.size() >= READS - 1 && !hasData();
    }

    boolean staysHigh() {
        return answers.size() <= 1;
    }

    private static boolean hasOnes(BitSet bits) {
        return bits.cardinality() > TOLERATED_BITS;
    }

    private static boolean areAlike(BitSet one, BitSet other) {
        BitSet difference = (BitSet) one.clone();
        difference.xor(other);
        return !hasOnes(difference);
    }
}
