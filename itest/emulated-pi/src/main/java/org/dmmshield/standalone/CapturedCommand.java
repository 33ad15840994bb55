package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.dmmshield.standalone.terminal.Terminal;

/** Runs the command line within the agent's JVM. It is in this package to reach {@link Main#run}. */
public final class CapturedCommand {
    private CapturedCommand() {}

    /** Returns the exit code and all that the command printed. The command starts a framework of its own. */
    public static String run(String... args) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(output, true, UTF_8);
        int exit = Main.run(new Terminal(InputStream.nullInputStream(), output, errors, System.getenv()), args);
        return "exit " + exit + ": " + output.toString(UTF_8);
    }
}
