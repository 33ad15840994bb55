package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** Lines of UTF-8 that end in CR, LF or both, read in constant memory. Blank ones are skipped. */
final class LineReader {
    static final int LONGEST = 4096;
    static final String TOO_LONG = "A line is at most " + LONGEST + " bytes long.";

    /** How a line ended. */
    enum End {
        NEWLINE,
        END_OF_INPUT,
        /** It did not: the text is its start, and the rest is skipped. */
        LIMIT
    }

    record Line(String text, End end) {}

    private final InputStream in;
    private final byte[] buffer = new byte[LONGEST + 1];
    private int filled;
    private boolean ended;
    private boolean skipping;

    LineReader(InputStream in) {
        this.in = in;
    }

    Optional<Line> next() throws IOException {
        while (filled > 0 || !ended) {
            int length = lineLength();
            if (length == filled && filled < buffer.length && !ended) {
                readAhead();
                continue;
            }
            Line line = take(length);
            boolean wanted = !skipping && (!line.text().isEmpty() || line.end() == End.LIMIT);
            skipping = line.end() == End.LIMIT;
            if (wanted) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    /** Reads once more, if there is room, and returns whether the input has ended. */
    boolean readAhead() throws IOException {
        if (!ended && filled < buffer.length) {
            int count = in.read(buffer, filled, buffer.length - filled);
            ended = count < 0;
            filled += Math.max(count, 0);
        }
        return ended;
    }

    /** Returns the whole lines that have been read ahead, and leaves them in place. */
    List<String> linesAhead() {
        List<String> parts = List.of(new String(buffer, 0, filled, UTF_8).split("[\r\n]", -1));
        return parts.subList(0, parts.size() - 1);
    }

    private int lineLength() {
        int length = 0;
        while (length < filled && buffer[length] != '\n' && buffer[length] != '\r') {
            length++;
        }
        return length;
    }

    private Line take(int length) {
        End unended = length > LONGEST ? End.LIMIT : End.END_OF_INPUT;
        // Some editors begin a script with a byte order mark.
        String text = new String(buffer, 0, length, UTF_8).replace("\uFEFF", "").strip();
        Line line = new Line(text, length < filled ? End.NEWLINE : unended);
        int used = Math.min(length + 1, filled);
        filled -= used;
        System.arraycopy(buffer, used, buffer, 0, filled);
        return line;
    }
}
