package org.dmmshield.api.calibration;

import java.util.Optional;

/**
 * Who asks for a change, and from where. The front end vouches for it.
 *
 * @param via the front end, such as {@code panel} or {@code SCPI}
 * @param name the login or the system's user, where the front end knows one
 * @param address the network address, where there is one
 */
public record Caller(String via, Optional<String> name, Optional<String> address) {
    /** A program that has not said whom it acts for. */
    public static final Caller UNNAMED = via("Java API");

    /** The most characters that are kept of each text. */
    public static final int LONGEST_TEXT = 200;

    /** Shortens what is too long, and takes a blank name or address for none. */
    public Caller {
        via = shortened(via);
        name = name.filter(text -> !text.isBlank()).map(Caller::shortened);
        address = address.filter(text -> !text.isBlank()).map(Caller::shortened);
    }

    /** Returns a caller of whom only the front end is known. */
    public static Caller via(String frontEnd) {
        return new Caller(frontEnd, Optional.empty(), Optional.empty());
    }

    /** Returns this caller with a name. */
    public Caller named(String user) {
        return new Caller(via, Optional.of(user), address);
    }

    /** Returns this caller with an address. */
    public Caller at(String host) {
        return new Caller(via, name, Optional.of(host));
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT))
                : text;
    }
}
