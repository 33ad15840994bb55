package org.dmmshield.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.dmmshield.api.Rate;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.Assumption;

/**
 * How fast the converter runs, by the host's clock.
 *
 * @param periodNanos of one conversion at {@link #RATE}
 * @param lostFlags conversions whose end no poll saw
 */
record Timing(double periodNanos, long conversions, long lostFlags, boolean brownOutSurvivedReset) implements Finding {
    private static final Rate RATE = Rate.PER_SECOND_10;
    private static final double NOMINAL_NANOS = 1e9 / RATE.perSecond();
    private static final double NOMINAL_MEGAHERTZ = 4.9152;
    private static final double CRYSTAL_TOLERANCE = 0.02;

    private static final int INTERVALS = 16;
    private static final long PATIENCE_NANOS = 1_500_000_000;

    /** A poll can swallow a flag, so the pauses are several times as long as the polls. */
    private static final int PAUSE_OVER_POLL = 4;

    private static final long UNEVEN_NANOS = 3_000_000;
    private static final long LONGEST_PAUSE_NANOS = 8_000_000;

    static Finding take(Converter converter, Timeline timeline, Progress progress)
            throws ShieldException, InterruptedException {
        converter.setPassive(RATE);
        List<Long> seenAt = new ArrayList<>();
        SplittableRandom uneven = new SplittableRandom(0);
        long waitingSince = timeline.nanos();
        while (seenAt.size() <= INTERVALS) {
            long began = timeline.nanos();
            if (converter.takeReadyFlag()) {
                seenAt.add(began);
                waitingSince = began;
                progress.advanced(seenAt.size(), INTERVALS + 1);
            } else if (began - waitingSince > PATIENCE_NANOS) {
                return new Failure(
                        "The converter answers, but gives no results. Power the shield off and on.", List.of(Wire.V5));
            }
            long pause = Math.min(PAUSE_OVER_POLL * (timeline.nanos() - began), LONGEST_PAUSE_NANOS);
            // Uneven, or the polls could fall in step with the conversions and swallow every flag.
            timeline.sleep(pause + uneven.nextLong(UNEVEN_NANOS));
        }
        return of(seenAt, converter.brownOutSurvivedReset());
    }

    /** A lost flag doubles an interval, a bit error splits one, and a busy host shifts one; those are left out. */
    private static Timing of(List<Long> seenAt, boolean brownOutSurvivedReset) {
        List<Long> intervals = new ArrayList<>();
        for (int i = 1; i < seenAt.size(); i++) {
            intervals.add(seenAt.get(i) - seenAt.get(i - 1));
        }
        // Not the median: even if every other flag is lost, a third of the intervals are single.
        long usual = intervals.stream().sorted().toList().get(INTERVALS / 3);
        double period = intervals.stream()
                .filter(interval -> Math.abs(interval - usual) <= usual / 4)
                .mapToLong(Long::longValue)
                .average()
                .orElseThrow();
        long conversions = Math.round((double) (seenAt.get(INTERVALS) - seenAt.get(0)) / period);
        return new Timing(period, conversions, Math.max(0, conversions - INTERVALS), brownOutSurvivedReset);
    }

    @Override
    public boolean passed() {
        return true;
    }

    @Override
    public String text() {
        return "A conversion at 10/s takes " + Figures.of(periodNanos / 1e6, "ms") + ". Polls missed " + lostFlags
                + " of " + conversions + " ready flags.";
    }

    @Override
    public List<Assumption> assumptions() {
        double ratio = NOMINAL_NANOS / periodNanos;
        return List.of(
                Assumptions.found(
                        Assumption.Subject.CRYSTAL,
                        String.format(Locale.ROOT, "%.2f MHz", ratio * NOMINAL_MEGAHERTZ),
                        Math.abs(ratio - 1) <= CRYSTAL_TOLERANCE),
                Assumptions.found(
                        Assumption.Subject.BROWN_OUT_FLAG,
                        brownOutSurvivedReset
                                ? "still set after a reset, which the meter allows for"
                                : "clear after a reset, which tells only on the first use after power-up",
                        !brownOutSurvivedReset));
    }
}
