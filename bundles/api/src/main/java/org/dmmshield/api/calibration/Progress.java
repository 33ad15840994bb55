package org.dmmshield.api.calibration;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears how far a long step has come. It is called on the thread that asked for the step, and must return quickly. */
@ConsumerType
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress NONE = (done, total) -> {};

    /** Called after each sample or written word. */
    void advanced(int done, int total);
}
