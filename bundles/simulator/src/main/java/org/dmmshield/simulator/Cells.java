package org.dmmshield.simulator;

import java.util.SplittableRandom;
import org.dmmshield.api.ShieldException;
import org.jspecify.annotations.Nullable;

/** The programming of the EEPROM's words, and the ways in which it fails. */
final class Cells {
    static final int ERASED = 0xFFFF;

    /** The power fails in the word write that follows this many more. */
    record PowerCut(int wordWrites, TornWord torn, Runnable then) {}

    private final Tally tally;
    private final SplittableRandom garbage = new SplittableRandom(0);
    private Memory memory;
    private boolean ignoreWrites;
    private @Nullable PowerCut plannedCut;
    private int writesUntilCut;
    private @Nullable Runnable afterPowerCut;

    Cells(Memory memory, Tally tally) {
        this.memory = memory;
        this.tally = tally;
    }

    int word(int address) {
        return memory.word(address);
    }

    byte[] image() {
        return memory.image();
    }

    Memory memory() {
        return memory;
    }

    void replace(Memory otherBoards) {
        memory.close();
        memory = otherBoards;
    }

    void ignoreWrites(boolean ignore) {
        ignoreWrites = ignore;
    }

    void plan(PowerCut cut) {
        plannedCut = cut;
        writesUntilCut = cut.wordWrites();
    }

    /** Gives a run of words one value, as far as the power lasts. */
    void program(int first, int count, int value) throws ShieldException {
        if (ignoreWrites) {
            return;
        }
        for (int address = first; address < first + count; address++) {
            PowerCut cut = plannedCut;
            if (cut != null && writesUntilCut-- == 0) {
                plannedCut = null;
                memory.store(address, torn(cut.torn(), memory.word(address), value));
                afterPowerCut = cut.then();
                return;
            }
            memory.store(address, value);
            tally.wordWrite();
        }
    }

    /** Returns the planned action, once, if the last programming lost its power. */
    @Nullable
    Runnable takeAfterPowerCut() {
        Runnable action = afterPowerCut;
        afterPowerCut = null;
        return action;
    }

    private int torn(TornWord torn, int oldWord, int newWord) {
        return switch (torn) {
            case OLD -> oldWord;
            case NEW -> newWord;
            case ERASED -> ERASED;
            case GARBAGE ->
                garbage.ints(0, ERASED)
                        .filter(word -> word != oldWord && word != newWord)
                        .findFirst()
                        .orElseThrow();
        };
    }
}
