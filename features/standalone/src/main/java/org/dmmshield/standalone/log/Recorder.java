package org.dmmshield.standalone.log;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Verdict;
import org.jspecify.annotations.Nullable;

/** Decides which readings become rows, and when the log ends. It keeps no time but the readings' own. */
final class Recorder {
    private final Plan plan;
    private final Schedule schedule;
    private final Predicate<Result> rows;
    private final Analyzer analyzer;
    private @Nullable Reading first;
    private Duration elapsed = Duration.ZERO;
    private long written;
    private boolean faulted;
    private boolean ended;
    private boolean limitFailed;

    /** {@code rows} takes a row, and says whether more are wanted. */
    Recorder(Plan plan, Predicate<Result> rows) {
        this.plan = plan;
        this.schedule = new Schedule(plan.interval(), plan.readingTime());
        this.rows = rows;
        Analysis analysis = plan.readings().analysis();
        this.analyzer = new Analyzer(analysis);
    }

    void accept(Reading reading) {
        if (ended) {
            return;
        }
        if (first == null) {
            first = reading;
        }
        elapsed = reading.since(first);
        boolean due = schedule.take(elapsed);
        if (due || plan.stopsAtLimit()) {
            Optional<Result> result =
                    analyzer.accept(schedule.takesAll() ? reading : reading.numbered(schedule.number()));
            limitFailed = plan.stopsAtLimit() && result.flatMap(Result::limit).orElse(Verdict.PASS) != Verdict.PASS;
            result.filter(row -> due || limitFailed).ifPresent(this::write);
        }
        ended |= limitFailed
                || plan.duration().filter(end -> schedule.reaches(elapsed, end)).isPresent();
    }

    void finish() {
        ended = true;
    }

    /** Returns how long after the latest reading another one is needed. */
    Duration untilNeeded() {
        if (plan.needsEveryReading() || schedule.takesAll()) {
            return Duration.ZERO;
        }
        Duration next = schedule.next();
        return plan.duration()
                .filter(end -> end.compareTo(next) < 0)
                .orElse(next)
                .minus(elapsed);
    }

    boolean hasEnded() {
        return ended;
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

    private void write(Result row) {
        faulted |= row.reading().status() == Status.FAULT;
        ended |= !rows.test(row);
        ended |= ++written >= plan.readings().count();
    }
}
