package org.dmmshield.kura.driver;

/** What a channel gives of a reading, or of the shield's health. */
enum ChannelOutput {
    VALUE,
    STATUS,
    UNCERTAINTY,
    SCALE,
    SERIAL,
    CALIBRATION,
    LIMIT,
    CONTINUITY,
    RAW,
    TOTAL,
    TOTAL_MISSING,

    // The rest are named as the fields of the health are.
    LAST_READING,
    FAULTY,
    FAULT,
    FAULTS,
    RETRIES,
    LOST_CONVERSIONS,
    DROPPED_READINGS,
    RELAY_OPERATIONS,
    CHECK_VERDICT,
    CHECK_TIME,
    CALIBRATION_VALIDITY,
    CALIBRATION_DATE,
    CALIBRATION_DUE;

    boolean isHealth() {
        return compareTo(LAST_READING) >= 0;
    }
}
