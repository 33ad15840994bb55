package org.dmmshield.calibration;

import java.util.Optional;

/** A supply that fails at a chosen step: a word write, or a change to the disk. */
final class Power {
    /** Thrown through the code under test, whose process is dead from then on. */
    static final class Cut extends Error {
        private static final long serialVersionUID = 1L;

        Cut() {
            super("power cut", null, false, false);
        }
    }

    /** What the interrupted step leaves behind. */
    enum Outcome {
        /** The word is old; the disk has only what was synced. */
        OLD,
        /** The word is new; the disk has everything, this step included. */
        NEW,
        /** The word is erased; the disk has everything before this step. */
        ERASED,
        /** The word is garbage; a file is half written. */
        GARBAGE,
        /** The word is the garbage that makes the block's 8-bit sum come out right. */
        LUCKY
    }

    private final int failingStep;
    private final Outcome outcome;
    private int steps;

    Power(int failingStep, Outcome outcome) {
        this.failingStep = failingStep;
        this.outcome = outcome;
    }

    static Power steady() {
        return new Power(Integer.MAX_VALUE, Outcome.NEW);
    }

    /** Counts a step, and returns its outcome if it is the one that fails. */
    Optional<Outcome> step() {
        return steps++ == failingStep ? Optional.of(outcome) : Optional.empty();
    }

    int steps() {
        return steps;
    }
}
