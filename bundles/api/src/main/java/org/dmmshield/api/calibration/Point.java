package org.dmmshield.api.calibration;

import java.util.List;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Scale;

/** An input at which a scale is calibrated. */
public enum Point {
    /** The probes shorted; on current, open. */
    ZERO,
    /** A known input near the end of the range. */
    POSITIVE,
    /** A known input near the negative end, on DC scales only. */
    NEGATIVE;

    /** Returns the points that a scale needs. */
    public static List<Point> of(Scale scale) {
        boolean signed = scale.function() == MeterFunction.VoltageDC || scale.function() == MeterFunction.CurrentDC;
        return signed ? List.of(ZERO, POSITIVE, NEGATIVE) : List.of(ZERO, POSITIVE);
    }
}
