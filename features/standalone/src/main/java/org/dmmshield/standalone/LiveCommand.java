package org.dmmshield.standalone;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** The bare command: a first look. The other commands inherit its help options and layout. */
@Command(
        name = "dmmshield",
        description = {
            "Measures with a Digilent DMM Shield, simulated or on a Raspberry Pi's GPIO.",
            "With no command, shows live readings until Ctrl-C."
        },
        customSynopsis = "${COMMAND-FULL-NAME} [COMMAND] [OPTIONS]",
        footer = "%nExit code: 0 success, 2 a wrong call or bad input, 1 any other failure.",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%nOptions:%n",
        sortOptions = false,
        mixinStandardHelpOptions = true,
        versionProvider = BuildVersion.class,
        scope = ScopeType.INHERIT)
final class LiveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReadingOptions readings = new ReadingOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    LiveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ReadingPrinter printer = readings.printer(Long.MAX_VALUE);
        try (Session session = shield.open(terminal, Bench.moving(readings.range()))) {
            if (shield.isSimulated()) {
                terminal.tell(
                        "These readings come from a simulated shield. Ctrl-C stops; --help shows what else to try.");
            }
            return printer.print(session, terminal);
        }
    }
}
