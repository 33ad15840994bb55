package org.dmmshield.standalone.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Map;
import java.util.Objects;
import org.dmmshield.support.Texts;

/** What a process is started with, apart from its arguments. All text goes out as UTF-8, a whole line at a time. */
public record Terminal(InputStream in, OutputStream out, PrintStream err, Map<String, String> environment) {
    /** Writes a line of results. Returns false if their reader has gone, as {@code head} does. */
    public boolean print(String line) {
        try {
            out.write((line + "\n").getBytes(UTF_8));
            out.flush();
            return true;
        } catch (IOException e) {
            if (isBrokenPipe(e)) {
                return false;
            }
            throw new Failure("Cannot write to standard output", e);
        }
    }

    /** Writes a line that is not a result. */
    public void tell(String message) {
        err.writeBytes((Texts.oneLine(message) + "\n").getBytes(UTF_8));
        err.flush();
    }

    /** Writes a warning or an error. */
    public void complain(String message) {
        tell("dmmshield: " + message);
    }

    /** Java gives only the system's message, in the user's language. So break a pipe, and compare. */
    public static boolean isBrokenPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}
