package org.dmmshield.itest;

import java.util.concurrent.CompletableFuture;

/** The rig's service that saves calibrations, in types that the probe can hold. */
public interface Saver {
    /**
     * Makes every scale read more by a factor, and saves that on a thread of its own.
     *
     * @param halfway runs on that thread, when half of the words are written
     * @return whether the save was acknowledged, once it has ended
     */
    CompletableFuture<Boolean> saveGain(String shield, float factor, Runnable halfway);
}
