package org.dmmshield.engine;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import org.dmmshield.api.Scale;

/**
 * Which steps of the input a conversion shows in full. A step shows as a change from the result before, and the size of
 * that change bounds what is still missing.
 */
final class StepResponse {
    private static final double FILTER_NANOS = (double) MILLISECONDS.toNanos(Settling.FILTER_MILLIS);
    private static final double SETTLED_NANOS = (double) MILLISECONDS.toNanos(Settling.FILTER_SETTLED_MILLIS);

    /** The part of a period within which a conversion has only just begun. */
    private static final double JUST_BEGUN = 0.25;
    /** What such a conversion may miss of a step, as a share of full scale: a few times the noise. */
    private static final double NEGLIGIBLE = 0.00005;

    private StepResponse() {}

    /**
     * Returns the latest time at which a step may have come, counted from the beginning of the conversion. It is
     * negative on a moving input, where the filter needs time, and positive on a steady one.
     */
    static long latestStep(Setting setting, long counts, long before) {
        Scale scale = setting.scale();
        double period = (double) setting.nominalPeriodNanos();
        double change = Sample.isSaturated(scale, counts) ? 1 : Sample.distance(scale, counts, before);
        double left = (1 - JUST_BEGUN) * period;
        double seen = (left - FILTER_NANOS * (1 - Math.exp(-left / FILTER_NANOS))) / period;
        if (change * (1 - seen) / seen <= NEGLIGIBLE) {
            return Math.round(JUST_BEGUN * period);
        }
        return scale.function().isAc() ? 0 : -Math.round(lag(change, period));
    }

    private static double lag(double change, double period) {
        // An upper bound for what is left of a step that came just as the conversion began.
        double remainder = 3 * Math.min(1, FILTER_NANOS / period) * change;
        double lag = Math.max(0, FILTER_NANOS * Math.log(remainder / Sample.HARMLESS_CHANGE));
        // A step more than a period ago can have been far larger than the change that is still seen.
        return lag > period ? SETTLED_NANOS : Math.min(lag, SETTLED_NANOS);
    }
}
