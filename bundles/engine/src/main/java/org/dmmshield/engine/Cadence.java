package org.dmmshield.engine;

import org.jspecify.annotations.Nullable;

/**
 * Learns when conversions end, so that the converter is asked about once for each. The shield's crystal is unknown, so
 * the nominal period is only a first guess.
 *
 * <p>It keeps bounds, not estimates. The last conversion ended between {@code earliest} and {@code latest}, and the
 * period is between {@code shortest} and {@code longest}; together they give a window for the next end. A narrow window
 * needs one poll, at its close. That teaches nothing, so the window widens until it is searched again.
 */
final class Cadence {
    /** A window wider than this is searched slowly enough to look at the result each time. */
    private static final long WIDE_NANOS = 8_000_000;

    private static final long NARROW_NANOS = 2_000_000;
    private static final long FINEST_STEP_NANOS = 500_000;

    /** One part in this many is allowed for the drift of either clock. */
    private static final long DRIFT = 10_000;

    /** A known end of a conversion, from which the period is measured. */
    private record Anchor(long earliest, long latest, long index) {}

    private final long nominal;
    private long shortest;
    private long longest;
    /** The best estimate so far, which outlasts the bounds. */
    private long period;

    private boolean learned;
    private long earliest;
    private long latest;
    private long began;
    private long index;
    private @Nullable Anchor anchor;

    /** The ready flag was clear at this time. */
    private long clearAt;

    /** How long a poll takes, which depends on the bus clock. */
    private long pollNanos;

    Cadence(long nominalPeriod, long configuredAt) {
        nominal = nominalPeriod;
        period = nominalPeriod;
        earliest = configuredAt;
        latest = configuredAt;
        began = configuredAt;
        clearAt = configuredAt;
        forgetPeriod();
    }

    /** Returns the time of the first poll for the next conversion. In doubt, it comes before the window. */
    long firstPoll(boolean inDoubt) {
        // The first poll of a search ends before the window opens, so that a converter which has sped up is noticed.
        return closes() - opens() <= narrow() && !inDoubt ? closes() : opens() - pollNanos - FINEST_STEP_NANOS;
    }

    /** Returns the pause between polls. */
    long step() {
        return Math.max(FINEST_STEP_NANOS, Math.min(nominal / 16, (closes() - opens()) / 4));
    }

    /** Returns whether the next conversion must have ended by this time. */
    boolean isDue(long time) {
        return time - closes() >= 0;
    }

    boolean isWide() {
        return closes() - opens() > Math.max(WIDE_NANOS, 2 * narrow());
    }

    /** Returns whether the window can hold one end only. */
    boolean isKnown() {
        return closes() - opens() <= nominal / 2;
    }

    /** Returns whether the conversion after the awaited one may have ended by this time. */
    boolean mayHaveMissed(long time) {
        return time - later(opens(), clearAt) >= shortest;
    }

    long clearAt() {
        return clearAt;
    }

    /** Forgets the polls after this time, one of which may have lost the flag. */
    void distrustPollsAfter(long time) {
        clearAt = time;
    }

    /** Notes that a conversion may have gone by uncounted. */
    void loseCount() {
        anchor = null;
    }

    /** Notes that a poll which began at this time found no new result. */
    void notYet(long pollBegan) {
        if (pollBegan - closes() > 0) {
            forgetPeriod();
        }
        clearAt = pollBegan;
    }

    /** Notes that a poll between these times found a new result. */
    void ready(long pollBegan, long pollEnded) {
        // It rises slowly, since a poll that was held up says nothing about the next.
        pollNanos = Math.min(pollEnded - pollBegan, pollNanos == 0 ? nominal / 4 : pollNanos + pollNanos / 8);
        if (pollEnded - opens() < 0) {
            forgetPeriod();
        }
        long from = later(opens(), clearAt);
        if (mayHaveMissed(pollEnded) || pollEnded - from < 0) {
            // Nobody looked for so long that several conversions may have ended.
            earliest = later(clearAt, pollBegan - longest);
            latest = pollEnded;
            began = earliest - longest;
            anchor = null;
        } else {
            long to = pollEnded - closes() > 0 && closes() - from >= 0 ? closes() : pollEnded;
            began = later(earliest, from - longest);
            earliest = from;
            latest = to;
            index++;
            learn();
        }
        clearAt = pollBegan;
    }

    /** Returns a time that the last conversion did not begin before. */
    long began() {
        return began;
    }

    long earliestEnd() {
        return earliest;
    }

    long latestEnd() {
        return latest;
    }

    long period() {
        return period;
    }

    boolean hasLearned() {
        return learned;
    }

    /** Returns the widest window that is not searched, which bounds how late a result is fetched. */
    private long narrow() {
        // A search costs clocks, which count at a slow rate. On a fast bus it is cheap and sharp.
        long wanted = Math.min(Math.max(NARROW_NANOS, nominal / 128), 2 * FINEST_STEP_NANOS + 4 * pollNanos);
        // A search leaves a window of nearly three polls, so on a slow bus a narrower one would be searched every time.
        return Math.max(wanted, Math.min(5 * pollNanos - 2 * FINEST_STEP_NANOS, nominal / 4));
    }

    private long opens() {
        return earliest + shortest;
    }

    /** Returns the time by which the next conversion must have ended. */
    long closes() {
        return latest + longest;
    }

    private void learn() {
        Anchor from = anchor;
        if (from != null) {
            long periods = index - from.index();
            long margin = nominal / DRIFT;
            shortest = Math.max(shortest, (earliest - from.latest()) / periods - margin);
            longest = Math.min(longest, (latest - from.earliest()) / periods + margin);
            if (shortest > longest) {
                forgetPeriod();
            } else if (longest - shortest <= nominal / 4) {
                period = (shortest + longest) / 2;
                learned = true;
            }
        }
        if (from == null || 4 * (latest - earliest) < from.latest() - from.earliest()) {
            anchor = new Anchor(earliest, latest, index);
        }
    }

    void forgetPeriod() {
        // Real chips deliver RMS results at the data sheet's rate or at twice that.
        shortest = nominal * 6 / 10;
        longest = nominal * 3;
        anchor = null;
    }

    private static long later(long a, long b) {
        return a - b > 0 ? a : b;
    }
}
