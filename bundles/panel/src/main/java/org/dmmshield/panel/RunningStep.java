package org.dmmshield.panel;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.support.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One slow step of a calibration or a check, on a thread of its own. Pages follow it through the state. */
final class RunningStep {
    private static final Logger LOG = LoggerFactory.getLogger(RunningStep.class);

    /** The work, which returns what to tell the user. */
    interface Work {
        String run(Progress progress) throws ShieldException, CalibrationException, InterruptedException;
    }

    private enum Outcome {
        RUNNING,
        DONE,
        FAILED
    }

    private final String name;
    private final boolean writes;
    private final Work work;
    private final Worker worker;
    private Outcome outcome = Outcome.RUNNING;
    private double progress;
    private String message = "";

    RunningStep(String shield, String name, boolean writes, Work work) {
        this.name = name;
        this.writes = writes;
        this.work = work;
        worker = new Worker("DMM Shield calibration " + shield, this::run);
    }

    void start() {
        worker.start();
    }

    /** A step that writes is never interrupted: it ends by itself within seconds. */
    void stop() {
        if (writes) {
            worker.awaitEnd();
        } else {
            worker.stop();
        }
    }

    synchronized boolean isRunning() {
        return outcome == Outcome.RUNNING;
    }

    synchronized Json toJson() {
        return new Json()
                .with("name", name)
                .with("outcome", outcome)
                .with("progress", progress)
                .with("message", message);
    }

    private void run() {
        try {
            end(Outcome.DONE, work.run(this::advance));
        } catch (ShieldException | CalibrationException e) {
            end(Outcome.FAILED, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            end(Outcome.FAILED, "The step was cancelled.");
        } catch (RuntimeException e) {
            LOG.error("The panel's step {} failed.", name, e);
            end(Outcome.FAILED, "Unexpected " + e);
        }
    }

    private synchronized void advance(int done, int total) {
        progress = (double) done / Math.max(1, total);
    }

    private synchronized void end(Outcome how, String text) {
        outcome = how;
        message = text;
    }
}
