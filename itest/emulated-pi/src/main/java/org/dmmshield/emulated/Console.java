package org.dmmshield.emulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The shell on a guest's serial port, which the script {@code init} runs. */
final class Console {
    /** What a command printed, on both streams, and its exit code. */
    record Outcome(int exit, String output) {}

    private static final String EXIT = "@exit ";

    /** Not a speed target: it turns a hang into a failure. */
    private static final long PATIENCE_MINUTES = 10;

    private final Process qemu;
    private final BufferedReader screen;
    private final PrintWriter keyboard;
    private final PrintWriter transcript;
    private final long start = System.nanoTime();

    Console(Process qemu, PrintWriter transcript) {
        this.qemu = qemu;
        this.transcript = transcript;
        screen = qemu.inputReader(UTF_8);
        keyboard = new PrintWriter(qemu.outputWriter(UTF_8), true);
    }

    void type(String line) {
        record("$ " + line);
        keyboard.println(line);
    }

    /** Waits for the end of the boot or of a command, and shows each line to the watcher as it comes. */
    Outcome await(Consumer<String> watcher) {
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                qemu::destroyForcibly, CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES));
        StringJoiner output = new StringJoiner("\n");
        try {
            for (String line = screen.readLine(); line != null; line = screen.readLine()) {
                record(line);
                if (line.startsWith(EXIT)) {
                    return new Outcome(Integer.parseInt(line.substring(EXIT.length())), output.toString());
                }
                if (line.contains("Kernel panic")) {
                    qemu.destroyForcibly();
                }
                output.add(line);
                watcher.accept(line);
            }
            throw new IllegalStateException(
                    "The guest ended, or hung for " + PATIENCE_MINUTES + " minutes. It last said:\n" + output);
        } catch (IOException e) {
            throw new UncheckedIOException("The guest's console closed. It last said:\n" + output, e);
        } finally {
            watchdog.cancel(false);
        }
    }

    private void record(String line) {
        transcript.printf("%4d s  %s%n", TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), line);
        transcript.flush();
    }
}
