package org.dmmshield.panel;

import java.util.Map;
import org.dmmshield.api.web.Response;

/** Answers, each with the headers that confine the page. */
final class Responses {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
            + "require-trusted-types-for 'script'";

    private Responses() {}

    static Response of(int status, String type, String body) {
        return new Response(
                status,
                Map.of(
                        "Content-Type", type + "; charset=utf-8",
                        "Content-Security-Policy", POLICY,
                        "X-Content-Type-Options", "nosniff",
                        "Cross-Origin-Resource-Policy", "same-origin",
                        "Referrer-Policy", "same-origin",
                        "Cache-Control", "no-store"),
                body);
    }

    static Response json(int status, Json body) {
        return of(status, "application/json", body.toString());
    }

    static Response error(int status, Exception cause) {
        return json(status, new Json().with("error", String.valueOf(cause.getMessage())));
    }
}
