package org.dmmshield.support;

import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;

/** Digilent's formulas from the converter's value to the calibrated one. */
public final class Correction {
    // The 50 V divider is not quite linear.
    private static final double DC50_LINEAR = 1.003918916 + 0.000196999;
    private static final double DC50_CUBIC = -1.59128e-6;

    private Correction() {}

    /** Corrects a value that is proportional to the counts, or on AC to their root. */
    public static double apply(Scale scale, Coefficients coefficients, double linear) {
        double gain = 1.0 + coefficients.mult();
        double offset = coefficients.add();
        if (scale.function().isAc()) {
            return gain * Math.sqrt(Math.abs(linear * linear - offset * offset));
        }
        double value = gain * linear + offset;
        return scale == Scale.VoltageDC50 ? value * DC50_LINEAR + DC50_CUBIC * value * value * value : value;
    }

    /** Returns what an uncalibrated reading would have been with these coefficients. */
    public static double reapply(Scale scale, Coefficients coefficients, double uncalibrated) {
        double linear = uncalibrated;
        // Undoes the divider's step, which is within 1 % of nothing: each round gains two digits.
        for (int round = 0; round < 8; round++) {
            linear += uncalibrated - apply(scale, Coefficients.NONE, linear);
        }
        return apply(scale, coefficients, linear);
    }
}
