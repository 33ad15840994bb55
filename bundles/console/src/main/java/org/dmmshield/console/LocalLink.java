package org.dmmshield.console;

import java.io.IOException;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.console.instrument.Link;

/** The way back to a user on the gateway itself. */
record LocalLink(Link output, Caller caller) implements Link {
    @Override
    public void send(String text) throws IOException {
        output.send(text);
    }
}
