package org.dmmshield.engine;

/** Counts the conversions that ended while nobody fetched them. The converter keeps only its last result. */
final class MissedConversions {
    private final Cadence cadence;

    private boolean started;
    /** The last end of a conversion that is known to a part of a period. */
    private long knownEnd;
    /** The conversions since then, fetched or missed. */
    private long counted;

    MissedConversions(Cadence cadence) {
        this.cadence = cadence;
    }

    /** Returns how many were missed before the one that has just been fetched. Call it once for each. */
    long beforeLatest() {
        long period = cadence.period();
        long width = cadence.latestEnd() - cadence.earliestEnd();
        boolean located = width <= period / 2;
        // A count that is one short is made good at the next located end. One too many would stay.
        long end = cadence.latestEnd() - (located ? width / 2 : period / 4);
        // Until the period is learned, a long one must not pass for a loss.
        boolean countable = started && (cadence.hasLearned() || !located);
        long ended = countable ? (end - knownEnd + (located ? period / 2 : 0)) / period : 0;
        long missed = Math.max(0, ended - counted - 1);
        counted += 1 + missed;
        if (located || !started) {
            started = true;
            knownEnd = end;
            counted = 0;
        }
        return missed;
    }
}
