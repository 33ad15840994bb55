package org.dmmshield.engine;

import java.util.List;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;

/**
 * Chooses the scale for all users of one automatic range. A search starts on the least sensitive scale and jumps on
 * rough, fast results. Afterwards the scale goes up above 100 % and down below 90 % of the next one.
 */
final class Ranger {
    private static final Rate SEARCH_RATE = Rate.PER_SECOND_40;
    private static final double DOWN_BELOW = 0.9;

    /** What a result is taken to be off by, as a share of its scale. A wrong guess costs only time. */
    private static final double MARGIN = 0.0005;

    /** A rough resistance is still on its way up. */
    private static final double ROUGH_OHMS_FACTOR = 1.05;

    /** Hum or peaks can overload a scale that the mean would fit. It is then left alone for this long. */
    private static final long RESPITE_NANOS = 60_000_000_000L;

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
     * @param averaging whether an average is under way, which going down would start again, perhaps for ever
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
                goUp(sample.status());
                return false;
            }
        } else if (mayGoDown(size, conversion.began(), averaging) && goDown(size, conversion)) {
            return false;
        }
        if (phase != Phase.TRACKING) {
            phase = conversion.settled() ? Phase.TRACKING : Phase.CONFIRMING;
            confirmedValue = size;
            confirmedAt = conversion.began();
        }
        return conversion.settled();
    }

    private void goUp(Status status) {
        bounced = phase != Phase.TRACKING;
        lowest = position - 1;
        boolean unknownSize = status == Status.OVERLOAD;
        position = unknownSize && !bounced ? 0 : lowest;
        phase = unknownSize ? Phase.SEARCHING : Phase.CONFIRMING;
    }

    private boolean mayGoDown(double size, long now, boolean averaging) {
        if (phase != Phase.TRACKING) {
            return true;
        }
        if (!bounced || size + margin() < confirmedValue / 2 || now - confirmedAt > RESPITE_NANOS) {
            bounced = false;
            lowest = scales.size() - 1;
        }
        return !averaging;
    }

    private boolean goDown(double size, Conversion conversion) {
        boolean rising = !conversion.settled() && conversion.scale().unit() == Unit.OHM;
        double most = size * (rising ? ROUGH_OHMS_FACTOR : 1) + margin();
        // A second settling time is not worth the top tenth of a scale, except on AC, where the search saw too little.
        boolean eager = phase == Phase.SEARCHING
                || (phase == Phase.CONFIRMING && conversion.scale().function().isAc());
        int target = fitting(eager ? most : most / DOWN_BELOW);
        if (target == position) {
            return false;
        }
        boolean certain = fitting(size - margin()) == target && fitting(most / DOWN_BELOW) == target;
        phase = certain ? Phase.CONFIRMING : Phase.SEARCHING;
        position = target;
        return true;
    }

    /** Returns the most sensitive scale, from the present one down, that holds a value. */
    private int fitting(double size) {
        int best = position;
        while (best < lowest && size <= scales.get(best + 1).fullScale()) {
            best++;
        }
        return best;
    }

    private double margin() {
        return MARGIN * scales.get(position).fullScale();
    }
}
