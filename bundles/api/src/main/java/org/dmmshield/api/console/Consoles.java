package org.dmmshield.api.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A service that speaks Digilent's terminal commands and SCPI for any shield. All conversations with one shield share its
 * settings. The shield is looked up by its name at each command, so it need not exist yet.
 */
@ProviderType
public interface Consoles {
    /**
     * Answers commands until the input ends. The caller is trusted: calibration needs no code.
     *
     * @param errors hears each SCPI error that this conversation adds to the error queue
     */
    void converse(String shield, InputStream in, OutputStream out, Consumer<String> errors)
            throws IOException, InterruptedException;

    /**
     * Answers commands over TCP, until the server is closed.
     *
     * @throws IOException if the address cannot be had
     */
    ConsoleServer listen(ServerSettings settings) throws IOException;
}
