package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one step at a time that the calibration and the check of a shield may take. */
final class Steps {
    private final String shield;
    private @Nullable RunningStep last;
    private long count;
    private boolean closed;

    Steps(String shield) {
        this.shield = shield;
    }

    synchronized void begin(String name, boolean writes, RunningStep.Work work) {
        requireIdle();
        count++;
        last = new RunningStep(shield, name, writes, work);
        last.start();
    }

    synchronized void requireIdle() {
        if (closed) {
            throw new HttpRefusal(HTTP_NOT_FOUND, "The shield has just gone.");
        }
        if (last != null && last.isRunning()) {
            throw new HttpRefusal(HTTP_CONFLICT, "Another step is under way. Wait for it to end.");
        }
    }

    /** For a step that has just got the meter, and must not keep it if it was stopped meanwhile. */
    synchronized boolean isCancelled() {
        return closed || Thread.interrupted();
    }

    synchronized Optional<RunningStep> last() {
        return Optional.ofNullable(last);
    }

    /** Stops the step, and begins no other. */
    void close() {
        synchronized (this) {
            closed = true;
        }
        last().ifPresent(RunningStep::stop);
    }

    synchronized void describeIn(Json state) {
        state.with("step", last().map(step -> step.toJson().with("number", count)));
    }
}
