package org.dmmshield.engine;

import java.util.List;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;

/**
 * Chooses the scale for all users of one automatic range. A search starts on the least sensitive scale and jumps on
 * rough, fast results. Afterwards the scale goes up above 100 % and down below 90 % of the next one.
 */
final class Ranger {
    private static final Rate SEARCH_RATE = Rate.PER_SECOND_40;
    private static final double DOWN_BELOW = 0.9;

    /** What a result is taken to be off by, as a share of its scale. A wrong guess costs only time. */
    private static final double MARGIN = 0.0005;

    /** A rough result is still on its way up, except on AC. */
    private static final double ROUGH_FACTOR = 1.05;

    /** Hum or peaks can overload a scale that the mean would fit. It is then left alone for this long. */
    private static final long RESPITE_NANOS = 60_000_000_000L;

    /** Longer than any average, so that one ends before the scale goes down under it. */
    private static final long AVERAGING_DWELL_NANOS = 60_000_000_000L;

    /** A signal that keeps crossing a boundary must stay below it for this long before a relay moves again. */
    private static final long RESTLESS_DWELL_NANOS = 15_000_000_000L;

    private static final int RISES_WHEN_RESTLESS = 3;

    private enum Phase {
        SEARCHING,
        CONFIRMING,
        TRACKING
    }

    private final List<Scale> scales;
    private Phase phase = Phase.SEARCHING;
    private int position;

    /** The most sensitive scale that has not overloaded. It only shrinks during a search, so a search ends. */
    private int lowest;

    private boolean bounced;
    private double confirmedValue;
    private long confirmedAt;

    /** When the value last needed the present scale. */
    private long neededAt;

    private int quickRises;
    private long roseAt;

    Ranger(Range range) {
        scales = range.scales();
        restart();
    }

    Setting setting(Rate rate) {
        Scale scale = scales.get(position);
        return new Setting(scale, phase == Phase.SEARCHING && !scale.function().isAc() ? SEARCH_RATE : rate);
    }

    void restart() {
        phase = Phase.SEARCHING;
        position = 0;
        lowest = scales.size() - 1;
        bounced = false;
    }

    /**
     * Looks at a conversion, and returns whether it may become a reading.
     *
     * @param averaging whether an average is under way, which going down would start again
     */
    boolean accepts(Conversion conversion, boolean averaging) {
        if (conversion.scale() != scales.get(position)) {
            // Somebody else has the meter, and the input may be anything by our next turn.
            restart();
            return false;
        }
        if (!conversion.settled() && (phase != Phase.SEARCHING || conversion.quality() == Conversion.Quality.USELESS)) {
            return false;
        }
        Sample sample = Sample.of(conversion, true);
        double size = Math.abs(sample.value());
        if (sample.status() != Status.OK) {
            // A rough AC result still holds the kick of the switching, so only a settled one can send the scale up.
            if (position > 0
                    && (conversion.settled() || !conversion.scale().function().isAc())) {
                goUp(sample.status(), conversion.began());
                return false;
            }
        } else if (goDown(size, conversion, averaging)) {
            return false;
        }
        if (phase != Phase.TRACKING) {
            phase = conversion.settled() ? Phase.TRACKING : Phase.CONFIRMING;
            confirmedValue = size;
            confirmedAt = conversion.began();
            neededAt = confirmedAt;
        }
        return conversion.settled();
    }

    private void goUp(Status status, long now) {
        if (phase == Phase.TRACKING) {
            quickRises = now - roseAt < RESPITE_NANOS ? quickRises + 1 : 1;
            roseAt = now;
        }
        bounced = phase != Phase.TRACKING;
        lowest = position - 1;
        boolean unknownSize = status == Status.OVERLOAD;
        position = unknownSize && !bounced ? 0 : lowest;
        phase = unknownSize ? Phase.SEARCHING : Phase.CONFIRMING;
    }

    private void forgiveBounce(double size, long now) {
        if (!bounced || size + margin() < confirmedValue / 2 || now - confirmedAt > RESPITE_NANOS) {
            bounced = false;
            lowest = scales.size() - 1;
        }
    }

    /** Returns whether a value has fitted a lower scale for long enough. */
    private boolean hasDwelt(int target, long now, boolean averaging) {
        boolean movesRelay = !ScaleTable.of(scales.get(target))
                .relays()
                .equals(ScaleTable.of(scales.get(position)).relays());
        boolean restless = movesRelay && quickRises >= RISES_WHEN_RESTLESS;
        boolean dwelt = now - neededAt >= (averaging ? AVERAGING_DWELL_NANOS : restless ? RESTLESS_DWELL_NANOS : 0);
        if (dwelt && restless) {
            quickRises = 0;
        }
        return dwelt;
    }

    private boolean goDown(double size, Conversion conversion, boolean averaging) {
        if (phase == Phase.TRACKING) {
            forgiveBounce(size, conversion.began());
        }
        boolean rising = !conversion.settled() && !conversion.scale().function().isAc();
        double most = size * (rising ? ROUGH_FACTOR : 1) + margin();
        // A second settling time is not worth the top tenth of a scale, except on AC, where the search saw too little.
        boolean eager = phase == Phase.SEARCHING
                || (phase == Phase.CONFIRMING && conversion.scale().function().isAc());
        int target = fitting(eager ? most : most / DOWN_BELOW, conversion);
        if (target == position) {
            neededAt = conversion.began();
            return false;
        }
        if (phase == Phase.TRACKING && !hasDwelt(target, conversion.began(), averaging)) {
            return false;
        }
        boolean certain =
                fitting(size - margin(), conversion) == target && fitting(most / DOWN_BELOW, conversion) == target;
        phase = certain ? Phase.CONFIRMING : Phase.SEARCHING;
        position = target;
        return true;
    }

    /** Returns the most sensitive scale, from the present one down, that holds a value and the level under it. */
    private int fitting(double size, Conversion conversion) {
        int best = position;
        while (best < lowest
                && size <= scales.get(best + 1).fullScale()
                && AcHeadroom.fits(conversion, size, scales.get(best + 1))) {
            best++;
        }
        return best;
    }

    private double margin() {
        return MARGIN * scales.get(position).fullScale();
    }
}
