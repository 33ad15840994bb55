package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.support.Display;
import org.jspecify.annotations.Nullable;

/** The guided calibration of one shield, which all pages share: its run, its one step at a time, and its reports. */
final class Calibrating {
    private final String shield;
    private final Timeline realTime;
    private final Map<Scale, CalibrationReport> reports = new EnumMap<>(Scale.class);
    private @Nullable CalibrationRun run;

    /** A copy, since a run is for one thread at a time. */
    private List<PointResult> accepted = List.of();

    private @Nullable Step step;
    private long steps;
    private long lastStepAt;
    private boolean closed;

    Calibrating(String shield, Timeline realTime) {
        this.shield = shield;
        this.realTime = realTime;
    }

    synchronized void start(Calibrator calibrator, Scale scale, Runnable whenStarted) {
        requireNoRun();
        begin("start", false, progress -> {
            adopt(calibrator.start(scale));
            whenStarted.run();
            return "";
        });
    }

    /** Returns the scale of the run. */
    synchronized Scale scale() {
        return requireRun().scale();
    }

    synchronized void take(Point point, double reference) {
        CalibrationRun open = requireRun();
        begin("point", false, progress -> {
            try {
                PointResult result = point == Point.ZERO
                        ? open.takeZero(progress)
                        : open.take(point, reference, open.scale().unit(), progress);
                return "Measured " + Display.value(result.measured(), open.scale()) + " without calibration.";
            } finally {
                review(open);
            }
        });
    }

    synchronized void finish() {
        CalibrationRun open = requireRun();
        begin("finish", true, progress -> {
            try {
                file(open.finish());
                return "";
            } finally {
                review(open);
            }
        });
    }

    /** Begins a change to the calibration, outside a run. */
    synchronized void change(String name, Step.Work change) {
        requireNoRun();
        begin(name, true, change);
    }

    /** Ends the run, in the middle of a point if need be. */
    void cancel() {
        Step last;
        synchronized (this) {
            last = step;
            endRun();
        }
        // Outside the lock, which the step takes as it ends.
        if (last != null) {
            last.stop();
        }
    }

    void close() {
        synchronized (this) {
            closed = true;
        }
        cancel();
    }

    synchronized List<CalibrationReport> reports() {
        return reports.values().stream()
                .sorted(Comparator.comparing(CalibrationReport::time))
                .toList();
    }

    synchronized void describeIn(Json state) {
        state.with("step", Optional.ofNullable(step).map(last -> last.toJson().with("number", steps)));
        state.with(
                "run",
                openRun()
                        .map(open -> new Json()
                                .with("scale", open.scale())
                                .with(
                                        "points",
                                        accepted.stream()
                                                .map(result -> new Json()
                                                        .with("point", result.point())
                                                        .with("reference", result.reference())
                                                        .with("measured", result.measured()))
                                                .toList())));
    }

    private void begin(String name, boolean writes, Step.Work work) {
        if (closed) {
            throw new Refusal(HTTP_NOT_FOUND, "The shield has just gone.");
        }
        if (step != null && step.isRunning()) {
            throw new Refusal(HTTP_CONFLICT, "Another step is under way. Wait for it to end.");
        }
        steps++;
        lastStepAt = realTime.nanos();
        step = new Step(shield, name, writes, work);
        step.start();
    }

    private synchronized void adopt(CalibrationRun started) throws InterruptedException {
        if (closed || Thread.interrupted()) {
            started.close();
            throw new InterruptedException();
        }
        run = started;
        accepted = List.of();
    }

    private synchronized void review(CalibrationRun used) {
        if (used.equals(run)) {
            accepted = used.accepted();
            lastStepAt = realTime.nanos();
            if (!used.renew()) {
                endRun();
            }
        }
    }

    private synchronized void file(CalibrationReport report) {
        reports.put(report.scale(), report);
    }

    /** Looking does not renew a run, or a forgotten page would keep the meter from everybody else for ever. */
    private Optional<CalibrationRun> openRun() {
        if (realTime.nanos() - lastStepAt > Calibrator.TIME_OUT.toNanos()) {
            endRun();
        }
        return Optional.ofNullable(run);
    }

    private void endRun() {
        if (run != null) {
            run.close();
            run = null;
        }
    }

    private CalibrationRun requireRun() {
        return openRun()
                .orElseThrow(() -> new Refusal(
                        HTTP_CONFLICT,
                        "No calibration is under way. One that is left alone ends after "
                                + Calibrator.TIME_OUT.toMinutes() + " minutes."));
    }

    private void requireNoRun() {
        openRun().ifPresent(open -> {
            throw new Refusal(
                    HTTP_CONFLICT, "A calibration of " + open.scale() + " is under way. Finish or cancel it first.");
        });
    }
}
