package org.dmmshield.api.calibration;

/**
 * The correction of one scale, as the EEPROM holds it. An uncalibrated value {@code u} becomes
 * {@code (1 + mult) * u + add}, and on AC {@code (1 + mult) * sqrt(abs(u * u - add * add))}.
 */
public record Coefficients(float mult, float add) {
    /** What a scale has that was never calibrated. */
    public static final Coefficients NONE = new Coefficients(0, 0);

    /** Checks that both are finite. Their size is never a reason to refuse them. */
    public Coefficients {
        if (!Float.isFinite(mult) || !Float.isFinite(add)) {
            throw new IllegalArgumentException("Coefficients must be finite, not " + mult + " and " + add + ".");
        }
    }

    /** Returns whether these correct nothing. No real calibration comes out as two exact zeros. */
    public boolean isNone() {
        return mult == 0 && add == 0;
    }
}
