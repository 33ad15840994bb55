package org.dmmshield.api.check;

/** What a check says of a board and its wiring. */
public enum Verdict {
    /** Every step passed. */
    SOUND,
    /** No step failed, but some were skipped or are still to come. */
    INCOMPLETE,
    /** A step failed. */
    FAULTY
}
