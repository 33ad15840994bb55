package org.dmmshield.engine;

import java.time.Instant;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;

/**
 * One result of the converter.
 *
 * @param level on AC, the DC level under the input, in the counts of the root of the result
 * @param run the same for conversions with no change of setting and no fault between them
 */
record Conversion(
        Setting setting, long counts, long level, Calibration calibration, long run, Timing timing, Quality quality) {
    /**
     * When a conversion took place. All numbers but the last are times on the shield's timeline.
     *
     * @param time when it was read, by the wall clock
     * @param nanos when it was read
     * @param began a time that it did not begin before
     * @param reflects it shows in full any step of the input before this time
     * @param missed how many conversions of its run ended unread just before it
     */
    record Timing(Instant time, long nanos, long began, long reflects, long missed) {}

    /** How far a result can be trusted after the last change of setting. */
    enum Quality {
        USELESS,
        /** The converter has settled but the input may not have: good enough to choose a range. */
        ROUGH,
        SETTLED
    }

    Scale scale() {
        return setting.scale();
    }

    long began() {
        return timing.began();
    }

    boolean settled() {
        return quality == Quality.SETTLED;
    }
}
