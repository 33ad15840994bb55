package org.dmmshield.kura.driver;

/** What a channel gives of a reading. */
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
    TOTAL_MISSING
}
