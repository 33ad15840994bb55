package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationSession;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.support.Display;
import org.jspecify.annotations.Nullable;

/** The guided calibration of one shield, which all pages share: its run, and the meter that it keeps. */
final class GuidedCalibration {
    /** What to tell the operator of a finished run. */
    interface Remark {
        String on(CalibrationReport report) throws ShieldException;
    }

    private final Steps steps;
    private final TimeOut timeOut;
    private @Nullable CalibrationSession session;
    private @Nullable CalibrationRun run;

    /** A copy, since a run is for one thread at a time. */
    private List<PointResult> accepted = List.of();

    GuidedCalibration(Steps steps, Timeline realTime) {
        this.steps = steps;
        timeOut = new TimeOut(Calibrator.TIME_OUT, realTime);
    }

    /** With {@code keep}, or if the meter is kept already, the others go without it until {@link #release}. */
    synchronized void start(Calibrator calibrator, Scale scale, boolean keep, Runnable whenStarted) {
        requireNoRun();
        renew();
        Optional<CalibrationSession> kept = Optional.ofNullable(session);
        begin("start", false, progress -> {
            if (kept.isPresent()) {
                adopt(kept.get().start(scale));
            } else {
                adopt(keep ? keep(calibrator.openSession()).start(scale) : calibrator.start(scale));
            }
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
            PointResult result = point == Point.ZERO
                    ? open.takeZero(progress)
                    : open.take(point, reference, open.scale().unit(), progress);
            return "Measured " + Display.value(result.measured(), open.scale()) + " without calibration.";
        });
    }

    synchronized void finish(Remark remark) {
        CalibrationRun open = requireRun();
        begin("finish", true, progress -> remark.on(open.finish()));
    }

    /** Reads the kept meter, so that the operator can try a calibration before the others get readings again. */
    synchronized void read(Measurement measurement, Function<Reading, String> describe) {
        requireNoRun();
        CalibrationSession kept = session;
        if (kept == null) {
            throw new HttpRefusal(HTTP_CONFLICT, "No calibration keeps the meter, so it measures as usual.");
        }
        begin("read", false, progress -> describe.apply(kept.read(measurement)));
    }

    /** Begins a change to the calibration, outside a run. */
    synchronized void change(String name, RunningStep.Work change) {
        requireNoRun();
        begin(name, true, change);
    }

    /** Ends the run, in the middle of a point if need be. A kept meter stays kept. */
    void cancel() {
        Optional<RunningStep> last;
        synchronized (this) {
            expire();
            last = steps.last();
            endRun();
            renew();
        }
        // Outside the lock, which the step takes as it ends.
        last.ifPresent(RunningStep::stop);
    }

    /** Ends any run, and gives the meter back. */
    synchronized void release() {
        endRun();
        if (session != null) {
            session.close();
            session = null;
        }
    }

    synchronized void describeIn(Json state) {
        state.with("run", openRun().map(open -> CalibrationSheet.run(open.scale(), accepted)));
        if (session != null) {
            timeOut.describeIn(state, "CALIBRATION");
        }
    }

    synchronized void requireNoRun() {
        openRun().ifPresent(open -> {
            throw new HttpRefusal(
                    HTTP_CONFLICT, "A calibration of " + open.scale() + " is under way. Finish or cancel it first.");
        });
    }

    synchronized void requireNone() {
        requireNoRun();
        if (session != null) {
            throw new HttpRefusal(
                    HTTP_CONFLICT,
                    "A calibration has the meter. Connect the circuit again, and give the meter back first.");
        }
    }

    private void begin(String name, boolean writes, RunningStep.Work work) {
        steps.begin(name, writes, progress -> {
            try {
                return work.run(progress);
            } finally {
                review();
            }
        });
        renew();
    }

    private synchronized CalibrationSession keep(CalibrationSession opened) throws InterruptedException {
        if (steps.isCancelled()) {
            opened.close();
            throw new InterruptedException();
        }
        session = opened;
        return opened;
    }

    private synchronized void adopt(CalibrationRun started) throws InterruptedException {
        if (steps.isCancelled()) {
            started.close();
            throw new InterruptedException();
        }
        run = started;
        accepted = List.of();
    }

    private synchronized void review() {
        if (run != null) {
            accepted = run.accepted();
            if (!run.renew()) {
                endRun();
            }
        }
        renew();
    }

    private void renew() {
        timeOut.restart();
        if (session != null && !session.renew()) {
            release();
        }
    }

    private Optional<CalibrationRun> openRun() {
        expire();
        return Optional.ofNullable(run);
    }

    private void expire() {
        if (timeOut.hasPassed()) {
            release();
        }
    }

    private void endRun() {
        if (run != null) {
            run.close();
            run = null;
        }
    }

    private CalibrationRun requireRun() {
        return openRun()
                .orElseThrow(() -> new HttpRefusal(
                        HTTP_CONFLICT,
                        "No calibration is under way. One that is left alone ends after "
                                + Calibrator.TIME_OUT.toMinutes() + " minutes."));
    }
}
