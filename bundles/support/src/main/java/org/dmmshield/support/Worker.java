package org.dmmshield.support;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One named thread that a component owns. */
public final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /**
     * A worker is nearly always idle and ends at once. One that is stuck must not hold up the framework. Tests allow
     * longer, so that a thread which a busy machine has starved does not pass for a stuck one.
     */
    public static final long STOP_WAIT_MILLIS = Long.getLong("org.dmmshield.test.stop.millis", 250);

    /** The thread's work, which ends when it is interrupted. */
    public interface Task {
        void run() throws InterruptedException;
    }

    private final Thread thread;
    private boolean stopped;
    private boolean inForeignCode;
    private boolean consumerFails;

    public Worker(String name, Task task) {
        thread = new Thread(() -> run(task), name);
        thread.setDaemon(true);
        // The inherited loader would pin whichever bundle happened to start us.
        thread.setContextClassLoader(Worker.class.getClassLoader());
    }

    public void start() {
        thread.start();
    }

    /**
     * Runs somebody else's code on the worker, unless it has been stopped. That code is never interrupted: an interrupt
     * closes any file channel in use, and Kura's database is downstream of us.
     */
    public void callOut(Runnable foreign) throws InterruptedException {
        enterForeignCode(true);
        try {
            foreign.run();
        } finally {
            enterForeignCode(false);
        }
    }

    /** As {@link #callOut}, for a consumer whose failure must stop nothing. A run of failures is logged once. */
    public void deliver(Runnable consumer) throws InterruptedException {
        try {
            callOut(consumer);
            consumerFails = false;
        } catch (RuntimeException | Error e) {
            if (!consumerFails) {
                LOG.error("{}: what it delivers to has failed", thread.getName(), e);
            }
            consumerFails = true;
        }
    }

    /** Ends the task, and waits a moment for that. No {@link #callOut} begins afterwards. */
    public void stop() {
        synchronized (this) {
            stopped = true;
            if (!inForeignCode) {
                thread.interrupt();
            }
        }
        awaitEnd();
    }

    /** Waits a moment for the task to end by itself. */
    public void awaitEnd() {
        if (!thread.equals(Thread.currentThread())) {
            try {
                thread.join(STOP_WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void enterForeignCode(boolean entering) throws InterruptedException {
        inForeignCode = entering;
        if (stopped) {
            throw new InterruptedException();
        }
    }

    private void run(Task task) {
        try {
            task.run();
        } catch (InterruptedException e) {
            LOG.debug("{} stopped", thread.getName());
        }
    }
}
