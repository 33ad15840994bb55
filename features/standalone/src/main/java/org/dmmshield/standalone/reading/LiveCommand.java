package org.dmmshield.standalone.reading;

import java.util.concurrent.Callable;
import org.dmmshield.api.Meter;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.web.Permission;
import org.dmmshield.standalone.runtime.BuildVersion;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.standalone.web.PanelOptions;
import org.dmmshield.standalone.web.PanelServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** The bare command: a first look. The other commands inherit its help options and layout. */
@Command(
        name = "dmmshield",
        description = {
            "Measures with a Digilent DMM Shield, simulated or on a Linux board's GPIO.",
            "With no command, shows live readings and serves the front panel, until Ctrl-C."
        },
        customSynopsis = "${COMMAND-FULL-NAME} [COMMAND] [OPTIONS]",
        footer = "%nExit code: 0 success, 2 a wrong call or bad input, 1 any other failure.",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%nOptions:%n",
        sortOptions = false,
        mixinStandardHelpOptions = true,
        versionProvider = BuildVersion.class,
        scope = ScopeType.INHERIT)
public final class LiveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReadingOptions readings = new ReadingOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    @Mixin
    private final PanelOptions panel = new PanelOptions();

    public LiveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ReadingPrinter printer = readings.printer(Long.MAX_VALUE);
        panel.check();
        try (Session session =
                shield.open(terminal, SimulatedInput.moving(readings.range()).suiting(printer.analysis()))) {
            Meter meter = session.service(Meter.class);
            Timeline timeline = session.service(CalibrationStore.class).bus().timeline();
            PanelServer server = panel.serve(session, Permission.CALIBRATE);
            if (shield.isSimulated()) {
                terminal.tell(
                        "These readings come from a simulated shield. Ctrl-C stops; --help shows what else to try.");
            }
            terminal.tell("Front panel: " + server.address());
            return printer.print(
                    session,
                    terminal,
                    measurement -> session.atClose(
                            new YieldingStream(meter, timeline, measurement, server::isVisited, terminal::tell)));
        }
    }
}
