package org.dmmshield.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import org.dmmshield.api.Scale;

/**
 * What must pass after a change of scale before a result can be trusted. The data sheet gives no figure; these follow
 * reports from other HY3131 meters.
 *
 * @param roughAfter results that say nothing at all, while the converter's filter fills
 * @param roughNanos time until the input is within a few percent
 * @param discards results to throw away
 * @param nanos time for the analog input, however fast the converter runs
 */
record Settling(int roughAfter, long roughNanos, int discards, long nanos) {
    /** The time constant of the filter in front of the DC converter, in Hycon's own circuit. */
    static final long FILTER_MILLIS = 30;

    static final long FILTER_SETTLED_MILLIS = 10 * FILTER_MILLIS;

    static Settling of(Scale scale) {
        return switch (scale.function()) {
            case VoltageDC, CurrentDC -> filtered(2, FILTER_SETTLED_MILLIS);
            // Eight time constants of the input coupling.
            case VoltageAC, CurrentAC -> new Settling(4, 0, 4, MILLISECONDS.toNanos(2500));
            // The source charges the input's capacitance through the resistance under test.
            case Resistance, Continuity, Diode ->
                filtered(
                        3,
                        switch (scale) {
                            case Resistance50M -> 3000;
                            case Resistance5M -> 1400;
                            default -> FILTER_SETTLED_MILLIS;
                        });
        };
    }

    private static Settling filtered(int discards, long millis) {
        return new Settling(2, MILLISECONDS.toNanos(3 * FILTER_MILLIS), discards, MILLISECONDS.toNanos(millis));
    }

    /** Returns the quality of the nth result, which began this long after the change. */
    Conversion.Quality after(long results, long elapsedNanos) {
        if (results <= roughAfter || elapsedNanos < roughNanos) {
            return Conversion.Quality.USELESS;
        }
        return results <= discards || elapsedNanos < nanos ? Conversion.Quality.ROUGH : Conversion.Quality.SETTLED;
    }
}
