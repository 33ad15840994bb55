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
    private static final long FILTER_MILLIS = 30;

    private static final long FILTER_SETTLED_MILLIS = 10 * FILTER_MILLIS;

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

    /**
     * Returns how long before a conversion a step of the input must have come, for the filter to have left no mark of it.
     * A step shows as a change from the result before, so a steady input needs no time.
     */
    static long lagAfterStep(Setting setting, long counts, long before) {
        Scale scale = setting.scale();
        if (scale.function().isAc()) {
            return 0;
        }
        double tau = (double) MILLISECONDS.toNanos(FILTER_MILLIS);
        double period = (double) setting.nominalPeriodNanos();
        double change = Sample.isSaturated(scale, counts) ? 1 : Sample.distance(scale, counts, before);
        // An upper bound for what is left of a step that came just as the conversion began.
        double remainder = 3 * Math.min(1, tau / period) * change;
        double lag = Math.max(0, tau * Math.log(remainder / Sample.HARMLESS_CHANGE));
        // A step more than a period ago can have been far larger than the change that is still seen.
        double settled = (double) MILLISECONDS.toNanos(FILTER_SETTLED_MILLIS);
        return Math.round(lag > period ? settled : Math.min(lag, settled));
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
