package org.dmmshield.calibration;

import org.dmmshield.api.Scale;

/** The accuracy by which a calibration judges a scale. */
public final class Tolerance {
    private Tolerance() {}

    /** Returns the stated accuracy in the scale's unit, or 1 % of full scale where none is stated. */
    public static double of(Scale scale) {
        return scale.accuracy().orElse(scale.fullScale() / 100);
    }

    /** Returns how far a gain may be from the factory's without a doubt, as a share of it. */
    public static double ofGain(Scale scale) {
        return 10 * of(scale) / scale.fullScale();
    }
}
