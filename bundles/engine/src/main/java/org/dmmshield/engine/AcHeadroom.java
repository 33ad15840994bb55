package org.dmmshield.engine;

import org.dmmshield.api.Scale;

/**
 * How much DC an AC scale can bear. Its converter sees the DC level too, and clips before the level is taken off, so a
 * clipped input reads near zero. On a board that is AC-coupled, the level is nothing and nothing here has an effect.
 */
final class AcHeadroom {
    /** The converter has 19 bits with a sign. */
    private static final double LIMIT_COUNTS = 1 << 18;

    private static final double CREST_FACTOR = 1.5;
    private static final double CLIPS_ABOVE = 0.9;
    /** Less than {@link #CLIPS_ABOVE}, so that a level on the boundary does not move the scale back and forth. */
    private static final double FITS_BELOW = 0.8;
    /** The converter's own offset, which would be a large level on a more sensitive scale. */
    private static final long OFFSET_COUNTS = 500;

    private AcHeadroom() {}

    static boolean clips(Conversion conversion) {
        double peak = Math.abs(conversion.level()) + CREST_FACTOR * Math.sqrt((double) conversion.counts());
        return peak > CLIPS_ABOVE * LIMIT_COUNTS;
    }

    /** Returns whether the input of a conversion would fit another scale. Without a DC level, any does. */
    static boolean fits(Conversion conversion, double rms, Scale other) {
        double level = Math.max(0, Math.abs(conversion.level()) - OFFSET_COUNTS)
                * ScaleTable.of(conversion.scale()).factor();
        return level == 0
                || level + CREST_FACTOR * rms
                        <= FITS_BELOW * LIMIT_COUNTS * ScaleTable.of(other).factor();
    }
}
