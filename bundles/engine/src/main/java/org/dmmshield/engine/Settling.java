package org.dmmshield.engine;

import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Scale;

/**
 * What must pass after a change of scale before a result can be trusted. The data sheet gives no figure; these follow
 * reports from other HY3131 meters.
 *
 * @param roughAfter results that say nothing at all, while the converter's filter fills
 * @param discards results to throw away
 * @param nanos time for the analog input, however fast the converter runs
 */
record Settling(int roughAfter, int discards, long nanos) {
    static Settling of(Scale scale) {
        return switch (scale.function()) {
            case VoltageDC, CurrentDC -> of(2, 2, 20);
            // Eight time constants of the input coupling.
            case VoltageAC, CurrentAC -> of(4, 4, 2500);
            // The source charges the input's capacitance through the resistance under test.
            case Resistance, Continuity, Diode ->
                of(
                        2,
                        3,
                        switch (scale) {
                            case Resistance50M -> 3000;
                            case Resistance5M -> 1400;
                            default -> 250;
                        });
        };
    }

    private static Settling of(int roughAfter, int discards, long millis) {
        return new Settling(roughAfter, discards, TimeUnit.MILLISECONDS.toNanos(millis));
    }

    /** Returns the quality of the nth result, which began this long after the change. */
    Conversion.Quality after(long results, long elapsedNanos) {
        if (results <= roughAfter) {
            return Conversion.Quality.USELESS;
        }
        return results <= discards || elapsedNanos < nanos ? Conversion.Quality.ROUGH : Conversion.Quality.SETTLED;
    }
}
