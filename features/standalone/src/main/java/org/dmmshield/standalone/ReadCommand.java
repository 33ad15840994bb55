package org.dmmshield.standalone;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Takes a number of readings. */
@Command(
        name = "read",
        description = "Takes one reading, or --count of them.",
        customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS]")
final class ReadCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final ReadingOptions readings = new ReadingOptions();

    @Mixin
    private final ShieldOptions shield = new ShieldOptions();

    ReadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ReadingPrinter printer = readings.printer(1);
        try (Session session = shield.open(terminal, Bench.steady(readings.range()))) {
            return printer.print(session, terminal);
        }
    }
}
