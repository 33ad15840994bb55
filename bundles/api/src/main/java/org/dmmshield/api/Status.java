package org.dmmshield.api;

/** How a reading came out. */
public enum Status {
    /** A value within the rated range. */
    OK,
    /** A value, but past the rated range, where no accuracy is stated. */
    OVER_RANGE,
    /** The input is too large for the scale. */
    OVERLOAD,
    /** Nothing conducts between the probes, on continuity or diode. */
    OPEN,
    /** The shield could not measure; the reading's error says why. */
    FAULT;

    /** Returns whether a reading with this status carries a value. */
    public boolean hasValue() {
        return this == OK || this == OVER_RANGE;
    }
}
