package org.dmmshield.engine;

import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;

/**
 * Waits for the converter's results, and gives each of them once.
 *
 * <p>The ready flag alone will not do: a bit error can raise it, and a poll that meets the end of a conversion can lose
 * it. So a conversion is known by its result, which noise changes nearly every time. A result that repeats needs the
 * flag and the time to agree.
 */
final class ResultWatch {
    private static final long GRACE_NANOS = 200_000_000;

    /** After this many repeats a result stands still, and no change can be expected of it. */
    private static final int REPEATS_WHEN_STILL = 2;

    private final Hy3131 chip;
    private final Timeline timeline;
    private final Scale scale;
    private final byte[] registers;
    private final long period;
    private final Cadence cadence;

    /** A reset clears the result. */
    private long counts;

    private boolean steady;
    private int repeats;
    private long results;
    private boolean lastWasPresumed;

    ResultWatch(Hy3131 chip, Timeline timeline, Setting setting, Cadence cadence) {
        this.chip = chip;
        this.timeline = timeline;
        this.cadence = cadence;
        scale = setting.scale();
        registers = setting.registers();
        period = setting.nominalPeriodNanos();
    }

    /** Returns how many results there have been. */
    long results() {
        return results;
    }

    long next() throws ShieldException, InterruptedException {
        timeline.sleep(cadence.firstPoll(lastWasPresumed) - timeline.nanos());
        Wait wait = new Wait();
        while (true) {
            // The time is taken first, so that a host which stalls cannot blame the converter.
            boolean lastChance = timeline.nanos() - wait.deadline > 0;
            if (wait.poll()) {
                return counts;
            }
            if (lastChance && timeline.nanos() - wait.deadline > 0) {
                chip.verify(registers);
                throw new ShieldException(
                        "The converter has stopped: it answers, but gives no results. Power the shield off and on.");
            }
            // A search might lose the flag again, and only a flag can show that the converter still runs.
            long toClose = lastWasPresumed && cadence.isKnown() ? cadence.closes() - timeline.nanos() : 0;
            timeline.sleep(Math.max(toClose, cadence.step()));
        }
    }

    private boolean standsStill() {
        return repeats >= REPEATS_WHEN_STILL || Sample.isSaturated(scale, counts);
    }

    private long deadlineFromNow() {
        return timeline.nanos() + 3 * period + GRACE_NANOS;
    }

    /** What is known so far of the next result. */
    private final class Wait {
        private long deadline = deadlineFromNow();
        private final long lastFetchAt = cadence.clearAt();
        /** The result was still the old one at this time. */
        private long unchangedAt = lastFetchAt;
        /** The flag has been up, but the result was the old one. */
        private boolean announced;

        private long announcedAt;
        private boolean searched;
        private boolean overdue;
        private long pollBegan;
        private long pollEnded;

        /** Returns whether the next result has come. */
        boolean poll() throws ShieldException {
            pollBegan = timeline.nanos();
            boolean due = cadence.isDue(pollBegan);
            boolean flagged = takeFlag();
            boolean unflagged = !flagged && (due || cadence.isWide()) && hasChanged();
            if (flagged || unflagged) {
                long found = fetch(due && !unflagged);
                if (found != counts || (flagged && isRepeat())) {
                    accept(found, flagged, false);
                    return true;
                }
                if (unflagged) {
                    chip.countRetry();
                }
            }
            if (due && mayHaveRepeated()) {
                return takeAsRepeated();
            }
            cadence.notYet(pollBegan);
            searched = true;
            return false;
        }

        /** A steady input can repeat its result just when the flag is lost. Twice in a row, the converter has stopped. */
        private boolean mayHaveRepeated() {
            boolean presumed = !lastWasPresumed && (standsStill() || (steady && searched));
            return cadence.isKnown() && (announced || presumed);
        }

        /** With no flag, it first waits a little longer: either clock may have drifted. */
        private boolean takeAsRepeated() {
            overdue = !announced && pollBegan - cadence.closes() < period / 32;
            if (!overdue) {
                accept(counts, false, !announced);
            }
            return !overdue;
        }

        private boolean takeFlag() throws ShieldException {
            boolean flagged = chip.takeReadyFlag(scale, registers);
            pollEnded = timeline.nanos();
            return flagged;
        }

        private boolean hasChanged() throws ShieldException {
            if (chip.peekResult(scale) == counts) {
                unchangedAt = pollEnded;
                return false;
            }
            // A dead data line changes the result too, and might be back by the next health check.
            chip.verifyAnswer(registers);
            // The conversion may have ended just after the poll.
            takeFlag();
            return true;
        }

        /**
         * Reads the result. Unless it was due and the next is not, a conversion may end meanwhile, whose flag must not
         * stay up and announce the same result again.
         */
        private long fetch(boolean due) throws ShieldException {
            long found = chip.result(scale, counts);
            if ((!due || cadence.mayHaveMissed(timeline.nanos())) && chip.takeReadyFlag(scale, registers)) {
                pollEnded = timeline.nanos();
                found = chip.result(scale, counts);
            }
            if (cadence.mayHaveMissed(timeline.nanos())) {
                pollEnded = timeline.nanos();
            }
            return found;
        }

        /** Judges a flag with the old result. If it is not believed yet, the end of the window or the next flag will tell. */
        private boolean isRepeat() {
            if (standsStill()) {
                return true;
            }
            if (announced && pollBegan - announcedAt > period / 2) {
                // Two flags, a period apart: the first one was true as well.
                results++;
                repeats++;
                return true;
            }
            if (!announced && !cadence.isKnown()) {
                cadence.loseCount();
                deadline = deadlineFromNow();
            }
            announcedAt = announced ? announcedAt : pollBegan;
            announced = true;
            return false;
        }

        private void accept(long found, boolean timedByFlag, boolean presumed) {
            if (overdue) {
                cadence.forgetPeriod();
            }
            if (!timedByFlag) {
                cadence.distrustPollsAfter(found == counts ? lastFetchAt : unchangedAt);
            }
            cadence.ready(pollBegan, pollEnded);
            repeats = found == counts ? Math.min(repeats + 1, REPEATS_WHEN_STILL) : 0;
            steady = Sample.isClose(scale, found, counts);
            counts = found;
            results++;
            lastWasPresumed = presumed;
        }
    }
}
