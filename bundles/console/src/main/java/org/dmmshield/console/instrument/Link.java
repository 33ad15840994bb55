package org.dmmshield.console.instrument;

import java.io.IOException;

/** The way back to a client. */
public interface Link {
    /** Sends text in one piece. Any thread may call it. */
    void send(String text) throws IOException;

    /** Called now and then while a command waits; throws if the client has gone. */
    default void check() throws IOException {}
}
