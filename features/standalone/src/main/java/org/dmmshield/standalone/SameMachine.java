package org.dmmshield.standalone;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps other sites from using the panel through the user's browser, which reaches loopback too. */
final class SameMachine {
    /** Any port, so that an SSH tunnel works. Any other name may have been pointed at loopback by a stranger. */
    private static final Pattern HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

    /** No form can send these, and a foreign script would need a consent that this server never gives. */
    private static final Pattern BODY_TYPE =
            Pattern.compile("(?i)(application/(json|octet-stream)|text/csv)\\s*(;.*)?");

    private SameMachine() {}

    /** Returns why a request must not be served, if it must not. */
    static Optional<String> refusal(String method, Headers headers) {
        String host = header(headers, "Host");
        String origin = header(headers, "Origin");
        if (!HOST.matcher(host).matches()) {
            return Optional.of("The Host must be localhost, 127.0.0.1 or [::1].");
        }
        // A link from elsewhere may open the page, and do no more.
        boolean embedded = header(headers, "Sec-Fetch-Site").endsWith("-site")
                && !header(headers, "Sec-Fetch-Dest").equals("document");
        if (embedded || !(origin.isEmpty() || origin.equalsIgnoreCase("http://" + host))) {
            return Optional.of("The Origin must be the panel's own page.");
        }
        if (method.equals("POST")
                && !BODY_TYPE.matcher(header(headers, "Content-Type")).matches()) {
            return Optional.of(
                    "The Content-Type must be application/json, or text/csv or application/octet-stream for a file.");
        }
        return Optional.empty();
    }

    private static String header(Headers headers, String name) {
        return String.join(",", Objects.requireNonNullElse(headers.get(name), List.of()));
    }
}
