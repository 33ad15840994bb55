package org.dmmshield.support;

import java.util.Locale;

/** Users' text on its way into a message or a log. */
public final class Texts {
    private static final int LONGEST_QUOTE = 80;

    private Texts() {}

    /** Returns the text in quotes, on one line, and shortened if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + oneLine(shown) + '"';
    }

    /** Spells out control characters, so that the text can forge neither a log line nor a terminal sequence. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (Character.isISOControl(point) || point == 0x2028 || point == 0x2029) {
                line.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                line.appendCodePoint(point);
            }
        });
        return line.toString();
    }
}
