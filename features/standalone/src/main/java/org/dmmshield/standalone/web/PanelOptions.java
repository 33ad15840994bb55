package org.dmmshield.standalone.web;

import java.io.IOException;
import java.net.BindException;
import java.util.Optional;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import picocli.CommandLine.Option;

/** Where the front panel is served. */
public final class PanelOptions {
    public static final int USUAL_PORT = 8131;

    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The front panel's port on loopback; 0 takes a free one. Default: " + USUAL_PORT
                    + ", or a free one if that is busy.")
    private Optional<Integer> port = Optional.empty();

    public void check() {
        if (port.orElse(0) < 0 || port.orElse(0) > HIGHEST_PORT) {
            throw new BadInput("--http-port", "It takes 0 to " + HIGHEST_PORT + ", not " + port.orElse(0) + ".");
        }
    }

    /** Serves the panel until the session closes. */
    public PanelServer serve(Session session, Permission permission) {
        try {
            return session.atClose(start(session.service(Panel.class), permission));
        } catch (IOException e) {
            throw new Failure("Cannot serve the front panel on port " + port.orElse(USUAL_PORT), e);
        }
    }

    private PanelServer start(Panel panel, Permission permission) throws IOException {
        try {
            return PanelServer.start(panel, permission, port.orElse(USUAL_PORT));
        } catch (BindException busy) {
            if (port.isPresent()) {
                throw busy;
            }
            return PanelServer.start(panel, permission, 0);
        }
    }
}
