package org.dmmshield.emulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.emulated.Console.Outcome;
import org.dmmshield.simulator.SimulatedBoard;

/** A running guest, with a new simulated shield on its pins. */
final class Pi implements Closeable {
    private static final String ANSWER = "@answer ";

    final SimulatedBoard board = SimulatedBoard.virtual();
    final GpioBlock gpio = new GpioBlock(board);

    private final GpioSocket socket;
    private final PrintWriter transcript;
    private final Process qemu;
    private final Console console;

    /** Boots a machine, keeping its files in an empty folder, and all that its console shows in the log. */
    Pi(Machine machine, Path scratch, Path log) throws IOException, ShieldException {
        Path address = scratch.resolve("gpio");
        socket = new GpioSocket(address, gpio);
        transcript = new PrintWriter(log.toFile(), UTF_8);
        ProcessBuilder boot = new ProcessBuilder(machine.bootCommand(scratch.toString())).redirectErrorStream(true);
        boot.environment().put("GPIO_SOCKET", address.toString());
        qemu = boot.start();
        Runtime.getRuntime().addShutdownHook(new Thread(qemu::destroyForcibly));
        console = new Console(qemu, transcript);
        console.await(line -> {});
        run("date -s @" + Instant.now().getEpochSecond() + "; uname -r");
    }

    /** Runs a line of shell as root, and returns what it printed. It must succeed. */
    String run(String command) {
        Outcome outcome = attempt(command);
        if (outcome.exit() != 0) {
            throw new AssertionError(command + " ended with " + outcome.exit() + ":\n" + outcome.output());
        }
        return outcome.output();
    }

    Outcome attempt(String command) {
        return attempt(command, line -> {});
    }

    /** Runs a line of shell as root. The watcher sees each line of output, and may {@link #pressEnter}. */
    Outcome attempt(String command, Consumer<String> watcher) {
        console.type(command);
        return console.await(watcher);
    }

    void pressEnter() {
        console.type("");
    }

    /** Sends a request to the guest's {@link org.dmmshield.standalone.runtime.Agent}, and returns the answer. */
    String ask(String request) {
        String output = run("ask " + request);
        return output.lines()
                .filter(line -> line.startsWith(ANSWER))
                .map(line -> line.substring(ANSWER.length()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(request + " got no answer:\n" + output));
    }

    @Override
    public void close() throws IOException {
        try (transcript) {
            socket.close();
        } finally {
            qemu.destroyForcibly().onExit().join();
        }
    }
}
