package org.dmmshield.simulator;

/** What a word of the EEPROM holds when the power failed while it was being written. */
public enum TornWord {
    /** What it held before. */
    OLD,
    /** What was being written. */
    NEW,
    /** All ones. */
    ERASED,
    /** None of the other three. */
    GARBAGE
}
