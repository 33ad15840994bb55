package org.dmmshield.support.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.web.Response;

/** Keeps other sites from using the panel through the user's browser, which sends them any login that it remembers. */
public final class CrossSite {
    /** No form can send these, and a foreign script would need a consent that the panel never gives. */
    private static final Pattern BODY_TYPE =
            Pattern.compile("(?i)(application/(json|octet-stream)|text/csv)\\s*(;.*)?");

    private final Map<String, List<String>> headers;

    /** Takes a request's headers, with their names in any letter case. */
    public CrossSite(Map<String, List<String>> headers) {
        this.headers = headers;
    }

    /** Returns a 403 in the form of the panel's own refusals, for a fixed text that needs no escaping in JSON. */
    public static Response forbidden(String reason) {
        return new Response(
                HTTP_FORBIDDEN,
                Map.of("Content-Type", "application/json; charset=utf-8", "X-Content-Type-Options", "nosniff"),
                "{\"error\":\"" + reason + "\"}");
    }

    /** Returns whether a browser has marked the request, as it does every POST. A page cannot keep it from that. */
    public boolean isFromBrowser() {
        return !header("Origin").isEmpty() || !header("Sec-Fetch-Site").isEmpty();
    }

    /**
     * Returns the answer to a request that must not be served, if it must not.
     *
     * @param ownOrigin the scheme, host and port that the request was sent to
     */
    public Optional<Response> refusal(String method, String ownOrigin) {
        if (isForeign(ownOrigin)) {
            return Optional.of(forbidden("The Origin must be the panel's own page."));
        }
        if (method.equals("POST") && !BODY_TYPE.matcher(header("Content-Type")).matches()) {
            return Optional.of(forbidden(
                    "The Content-Type must be application/json, or text/csv or application/octet-stream for a file."));
        }
        return Optional.empty();
    }

    /** Returns a header's values with commas between them; empty if it has none. */
    public String header(String name) {
        return String.join(
                ",",
                headers.entrySet().stream()
                        .filter(header -> header.getKey().equalsIgnoreCase(name))
                        .flatMap(header -> header.getValue().stream())
                        .toList());
    }

    private boolean isForeign(String ownOrigin) {
        String site = header("Sec-Fetch-Site");
        if (site.equals("same-origin")) {
            // Behind a proxy, only the browser knows the page's address.
            return false;
        }
        // A link from elsewhere may open the page, and do no more.
        boolean embedded = site.endsWith("-site") && !header("Sec-Fetch-Dest").equals("document");
        String origin = header("Origin");
        return embedded || !(origin.isEmpty() || origin.equalsIgnoreCase(ownOrigin));
    }
}
