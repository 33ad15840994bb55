package org.dmmshield.api.board;

import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/** The time that a shield lives in: the system's, or a simulator's virtual time. */
@ConsumerType
public interface Timeline {
    /** Returns monotonic nanoseconds from an arbitrary origin. Only differences have a meaning. */
    long nanos();

    /** Returns the time of day, for time stamps alone: it may jump. */
    Instant now();

    /** Lets at least this many nanoseconds pass without giving up the processor. For waits within a frame. */
    void spin(long nanos);

    /** Lets at least this many nanoseconds pass, idle. It returns at once if the number is not positive. */
    void sleep(long nanos) throws InterruptedException;

    /** Returns whether time passes only by waiting, in which case a meter works only while somebody waits for it. */
    boolean isVirtual();
}
