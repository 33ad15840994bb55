package org.dmmshield.standalone.web;

import com.sun.net.httpserver.Headers;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.web.CrossSite;

/** Keeps other sites from using the panel through the user's browser, which reaches loopback too. */
final class SameMachine {
    /** Any port, so that an SSH tunnel works. Any other name may have been pointed at loopback by a stranger. */
    private static final Pattern HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

    private SameMachine() {}

    /** Returns the answer to a request that must not be served, if it must not. */
    static Optional<Response> refusal(String method, Headers headers) {
        CrossSite guard = new CrossSite(headers);
        String host = guard.header("Host");
        return HOST.matcher(host).matches()
                ? guard.refusal(method, "http://" + host)
                : Optional.of(CrossSite.forbidden("The Host must be localhost, 127.0.0.1 or [::1]."));
    }
}
