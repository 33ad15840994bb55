package org.dmmshield.api.board;

import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ConsumerType;

/** The way to one shield. Register it as a service, with the shield's name in {@link Meter#SHIELD}. */
@ConsumerType
public interface Pins {
    /** Returns the shield's name and settings. */
    Shield shield();

    /** Returns the time that the shield lives in. */
    Timeline timeline();

    /**
     * Takes the lines, each output at its {@linkplain Line#idleLevel() idle level} from the first instant. Nothing is
     * touched before this call. After a failure nothing is held, and the caller may try again.
     *
     * @throws ShieldException if the lines cannot be had, or are still open
     */
    OpenPins open() throws ShieldException;
}
