package org.dmmshield.standalone.log;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Total;
import org.dmmshield.api.analysis.Verdict;
import org.jspecify.annotations.Nullable;

/** Decides which readings become rows, and when the log ends. It keeps no time but the readings' own. */
final class Recorder {
    /**
     * What the first reading starts, since it may be the null.
     *
     * @param all sees every reading, for the limits and the total
     * @param windows sees the readings that are due, if there are statistics
     */
    private record Start(Reading first, Analyzer all, Optional<Analyzer> windows) {}

    /** A reading, and what it comes to on its own. */
    private record Taken(Reading reading, Result result) {}

    private final Plan plan;
    private final Schedule schedule;
    private final Predicate<Result> rows;
    private @Nullable Start start;

    /** The latest reading, if it was not due. */
    private Optional<Taken> passedOver = Optional.empty();

    private Optional<Total> total = Optional.empty();
    private Duration elapsed = Duration.ZERO;
    private long written;
    private boolean faulted;
    private boolean limitFailed;
    private boolean ended;
    private boolean full;

    /** {@code rows} takes a row, and says whether more are wanted. */
    Recorder(Plan plan, Predicate<Result> rows) {
        this.plan = plan;
        this.schedule = new Schedule(plan.interval(), plan.readingTime());
        this.rows = rows;
    }

    void accept(Reading reading) {
        if (hasEnded()) {
            return;
        }
        boolean isFirst = start == null;
        Start begun = start == null ? begin(reading) : start;
        elapsed = reading.since(begun.first());
        Taken taken = new Taken(reading, begun.all().accept(reading).orElseThrow());
        total = taken.result().total();
        boolean isLast =
                plan.duration().filter(end -> schedule.reaches(elapsed, end)).isPresent();
        passedOver = Optional.empty();
        limitFailed = plan.stopsAtLimit() && taken.result().limit().orElse(Verdict.PASS) != Verdict.PASS;
        if (limitFailed) {
            // The reading that failed must not disappear in a mean.
            begun.windows().flatMap(Analyzer::finish).ifPresent(this::write);
            record(begun, taken, schedule.number() + 1);
        } else if (isLast && !isFirst && begun.windows().isPresent()) {
            // It would begin a window that lies after the end.
            passedOver = Optional.of(taken);
        } else if (schedule.take(elapsed)) {
            record(begun, taken, schedule.number());
        } else {
            begun.windows().ifPresent(windows -> windows.skip(reading));
            passedOver = Optional.of(taken);
        }
        if (isLast || limitFailed) {
            finish();
        }
    }

    /** Ends the log with the unfinished window, and with the final total. */
    void finish() {
        Start begun = start;
        if (!ended && begun != null) {
            passedOver.filter(last -> total.isPresent()).ifPresent(last -> record(begun, last, schedule.number() + 1));
            begun.windows().flatMap(Analyzer::finish).ifPresent(this::write);
        }
        ended = true;
    }

    /** Returns how long after the latest reading the next row, or the end, is due. */
    Duration untilDue() {
        Duration next = schedule.next();
        return plan.duration()
                .filter(end -> end.compareTo(next) < 0)
                .orElse(next)
                .minus(elapsed);
    }

    boolean hasEnded() {
        return ended || full;
    }

    boolean hasFailedLimit() {
        return limitFailed;
    }

    boolean hasWrittenFault() {
        return faulted;
    }

    Duration elapsed() {
        return elapsed;
    }

    long written() {
        return written;
    }

    Optional<Total> total() {
        return total;
    }

    private Start begin(Reading first) {
        Analysis whole = plan.readings().analysisFrom(first);
        Analysis single = new Analysis(
                whole.offset(),
                whole.limits(),
                whole.continuityThreshold(),
                Optional.empty(),
                whole.sensor(),
                whole.total());
        start = new Start(first, new Analyzer(single), whole.window().map(window -> new Analyzer(whole)));
        return start;
    }

    private void record(Start begun, Taken taken, long number) {
        if (begun.windows().isPresent()) {
            begun.windows().get().accept(taken.reading()).ifPresent(this::write);
        } else {
            write(schedule.takesAll() ? taken.result() : numbered(taken.result(), number));
        }
    }

    private static Result numbered(Result result, long number) {
        return new Result(
                result.reading().numbered(number),
                result.offset(),
                result.limit(),
                result.continuity(),
                result.statistics(),
                result.input(),
                result.total());
    }

    private void write(Result row) {
        if (!full || limitFailed) {
            faulted |= row.reading().status() == Status.FAULT;
            written++;
            full = !rows.test(row) || written >= plan.readings().count();
        }
    }
}
