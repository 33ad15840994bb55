package org.dmmshield.engine.check;

import org.dmmshield.api.ShieldException;

/** A stopped meter's worker may come out of a stuck call when its successor already has the converter. */
public final class Interruption {
    private Interruption() {}

    /** Comes before each write that would spoil the successor's setting. The thread stays interrupted. */
    public static void refuseWrite() throws ShieldException {
        if (Thread.currentThread().isInterrupted()) {
            throw new ShieldException("The meter was interrupted, and has left the converter alone.");
        }
    }
}
