package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.util.Optional;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** The guided check of one shield, which all pages share. It keeps the meter after its last step, until it is released. */
final class GuidedCheck {
    private static final String STEP_NAME = "check";

    private final Steps steps;
    private final TimeOut timeOut;
    private @Nullable CheckRun run;
    private Optional<CheckReport> lastReport = Optional.empty();

    /** A copy, since a run's steps are for one thread at a time. */
    private Optional<Step> next = Optional.empty();

    GuidedCheck(Steps steps, Timeline realTime) {
        this.steps = steps;
        timeOut = new TimeOut(Checker.TIME_OUT, realTime);
    }

    synchronized void start(Checker checker, Optional<Simulation> simulation, Runnable whenStarted) {
        requireNone();
        steps.begin(STEP_NAME, false, progress -> {
            CheckRun started = checker.start();
            // Marks the report as simulated, even if every step is skipped.
            simulation.ifPresent(board -> started.connect(Step.BACKUP, board));
            adopt(started);
            whenStarted.run();
            return "";
        });
    }

    /** Takes a step. On a simulated shield it connects what the step asks for. */
    synchronized void take(Step step, Optional<Simulation> simulation) {
        CheckRun open = requireRun();
        // Any step begins with a backup that is still due, and an interrupt would close that file.
        boolean backsUp = step == Step.BACKUP || next.equals(Optional.of(Step.BACKUP));
        begin(open, backsUp, progress -> {
            simulation.ifPresent(board -> open.connect(step, board));
            return open.take(step, progress).finding();
        });
    }

    synchronized void skip(Step step) {
        CheckRun open = requireRun();
        begin(open, false, progress -> open.skip(step).finding());
    }

    /** Ends the check, and gives the meter back. Its report stays. */
    synchronized void release() {
        if (run != null) {
            run.close();
            lastReport = Optional.of(run.report());
            run = null;
        }
    }

    /** Returns the report of the check that is under way, or else of the last one. */
    synchronized Optional<CheckReport> report() {
        return openRun().map(CheckRun::report).or(() -> lastReport);
    }

    synchronized void requireNone() {
        if (openRun().isPresent()) {
            throw new HttpRefusal(
                    HTTP_CONFLICT, "A check has the meter. Connect the circuit again, and give the meter back first.");
        }
    }

    synchronized void describeIn(Json state) {
        if (openRun().isPresent()) {
            state.with("check", new Json().with("next", next));
            timeOut.describeIn(state, "CHECK");
        }
    }

    private void begin(CheckRun open, boolean writes, RunningStep.Work work) {
        steps.begin(STEP_NAME, writes, progress -> {
            try {
                return work.run(progress);
            } finally {
                review(open);
            }
        });
        timeOut.restart();
    }

    private synchronized void adopt(CheckRun started) throws InterruptedException {
        if (steps.isCancelled()) {
            started.close();
            throw new InterruptedException();
        }
        run = started;
        review(started);
    }

    private synchronized void review(CheckRun used) {
        if (used.equals(run)) {
            next = used.next();
            timeOut.restart();
            if (!used.renew()) {
                release();
            }
        }
    }

    private Optional<CheckRun> openRun() {
        if (timeOut.hasPassed()) {
            release();
        }
        return Optional.ofNullable(run);
    }

    private CheckRun requireRun() {
        return openRun()
                .orElseThrow(() -> new HttpRefusal(
                        HTTP_CONFLICT,
                        "No check is under way. One that is left alone ends after " + Checker.TIME_OUT.toMinutes()
                                + " minutes."));
    }
}
