package org.dmmshield.standalone.console;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.dmmshield.api.Scale;
import org.dmmshield.api.console.ConsoleServer;
import org.dmmshield.api.console.Consoles;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.api.web.Permission;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.standalone.web.PanelOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Serves the shield on loopback. */
@Command(
        name = "serve",
        description = "Serves the front panel, and Digilent's commands and SCPI over TCP, on loopback until Ctrl-C.",
        customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS]")
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ScpiOptions scpi = new ScpiOptions();

    @Mixin
    private final PanelOptions panel = new PanelOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ServerSettings settings = scpi.settings(shield.name(), terminal.environment());
        panel.check();
        try (Session session =
                shield.open(terminal, SimulatedInput.steady(Scale.VoltageDC5).forAnyScale())) {
            serveConsole(session, settings);
            // The panel asks for no code, so it must not be a way round one.
            Permission permission = settings.code().isPresent() ? Permission.CONTROL : Permission.CALIBRATE;
            terminal.tell("Front panel: " + panel.serve(session, permission).address());
            // The session closes itself at Ctrl-C.
            new CountDownLatch(1).await();
        }
        return ExitCode.OK;
    }

    private void serveConsole(Session session, ServerSettings settings) {
        try {
            ConsoleServer server =
                    session.atClose(session.service(Consoles.class).listen(settings));
            terminal.tell("SCPI and Digilent's commands on " + show(server.address()));
        } catch (IOException e) {
            throw new Failure(
                    "Cannot listen on " + show(settings.address()) + " (--scpi-port chooses another port)", e);
        }
    }

    private static String show(InetSocketAddress address) {
        return address.getAddress().getHostAddress() + ":" + address.getPort();
    }
}
