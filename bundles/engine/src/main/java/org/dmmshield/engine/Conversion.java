package org.dmmshield.engine;

import java.time.Instant;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;

/**
 * One result of the converter.
 *
 * @param run the same for conversions with no change of setting and no fault between them
 * @param began a time on the shield's timeline that it did not begin before
 */
record Conversion(
        Setting setting, long counts, Calibration calibration, Instant time, long run, long began, Quality quality) {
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

    boolean settled() {
        return quality == Quality.SETTLED;
    }
}
