package org.dmmshield.kura.driver;

/** What a channel gives of a reading. */
enum Yield {
    VALUE,
    STATUS,
    UNCERTAINTY,
    SCALE,
    SERIAL,
    CALIBRATION,
    LIMIT,
    CONTINUITY
}
