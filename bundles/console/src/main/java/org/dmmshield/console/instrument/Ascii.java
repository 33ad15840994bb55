package org.dmmshield.console.instrument;

import org.dmmshield.support.Texts;

/** Messages for instrument clients, which fail on anything but ASCII. */
public final class Ascii {
    private Ascii() {}

    /** Returns a text as the string that a query answers. */
    public static String quoted(String text) {
        return '"' + of(text).replace("\"", "\"\"") + '"';
    }

    public static String of(String message) {
        return Texts.oneLine(message)
                .replace("Ω", "Ohm")
                .replace("°", "deg")
                .replace('²', '2')
                .replace('³', '3')
                .replace('µ', 'u')
                .replaceAll("[^ -~]", "?");
    }
}
