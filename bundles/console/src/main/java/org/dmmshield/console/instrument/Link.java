package org.dmmshield.console.instrument;

import java.io.IOException;
import java.util.List;
import org.dmmshield.api.calibration.Caller;

/** The way back to a client. */
public interface Link {
    /** Sends text in one piece. Any thread may call it. */
    void send(String text) throws IOException;

    /**
     * Called now and then while a command waits; throws if the client has gone.
     *
     * @return whether the client has ended its input, so that only sending can tell whether it is still there
     */
    default boolean check() throws IOException {
        return false;
    }

    /** Returns whether a command that waits can be ended from outside: by a later line, or by the client's leaving. */
    default boolean isWatched() {
        return false;
    }

    /** Returns who is at the other end, for the report of a save. */
    default Caller caller() {
        return Caller.via("console");
    }

    /** Returns the lines that had come by the last check, and have not run yet. */
    default List<String> linesAhead() {
        return List.of();
    }
}
