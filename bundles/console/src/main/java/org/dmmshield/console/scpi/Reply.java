package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.Locale;
import org.dmmshield.console.instrument.Link;

/** The answers to one line. They leave in one piece, since lxi takes the first piece for the whole. */
final class Reply {
    private static final double OVERLOAD = 9.9e37;
    private static final double NOT_A_NUMBER = 9.91e37;

    /** Several times a full memory. Only a line that fetches it over and over goes beyond. */
    private static final int MOST_HELD = 1 << 20;

    private final Link link;
    private final StringBuilder held = new StringBuilder();
    private boolean begun;

    Reply(Link link) {
        this.link = link;
    }

    static String number(double value) {
        double finite = Double.isInfinite(value) ? Math.copySign(OVERLOAD, value) : value;
        return String.format(Locale.ROOT, "%+.8E", Double.isNaN(finite) ? NOT_A_NUMBER : finite);
    }

    boolean hasBegun() {
        return begun;
    }

    /** Adds the answer to another query. */
    void answer(Object value) {
        held.append(begun ? ";" : "");
        begun = true;
        if (value instanceof Boolean flag) {
            held.append(flag ? 1 : 0);
        } else {
            held.append(value instanceof Double real ? number(real) : value);
        }
    }

    /** Adds a number to the last answer. */
    void extend(double value) throws IOException {
        held.append(',').append(number(value));
        if (held.length() > MOST_HELD) {
            flush();
        }
    }

    /** Throws if the client has gone. One that has ended its input reads to the end, so it may be sent pieces. */
    void keepInTouch() throws IOException {
        if (link.check()) {
            flush();
        }
    }

    Link link() {
        return link;
    }

    void finish() throws IOException {
        held.append(begun ? "\n" : "");
        flush();
    }

    private void flush() throws IOException {
        if (!held.isEmpty()) {
            link.send(held.toString());
            held.setLength(0);
        }
    }
}
