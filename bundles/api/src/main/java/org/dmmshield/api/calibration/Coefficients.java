package org.dmmshield.api.calibration;

/**
 * The correction of one scale, as the EEPROM holds it. An uncalibrated value {@code u} becomes
 * {@code (1 + mult) * u + add}, and on AC {@code (1 + mult) * sqrt(abs(u * u - add * add))}.
 */
public record Coefficients(float mult, float add) {
    /**
     * The mark of a scale that was never calibrated. Its zeros are negative: that changes no value, here or in Digilent's
     * library, yet tells it from a calibration that came out as zero.
     */
    public static final Coefficients NONE = new Coefficients(-0f, -0f);

    /** Checks that both are finite. Their size is never a reason to refuse them. */
    public Coefficients {
        if (!Float.isFinite(mult) || !Float.isFinite(add)) {
            throw new IllegalArgumentException("Coefficients must be finite, not " + mult + " and " + add + ".");
        }
    }
}
