package org.dmmshield.support.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;

/**
 * A request to the panel on Kura's web server, free of the REST API's types, which differ between Kura 5 and 6.
 *
 * @param hasRole whether the caller has a role, by Kura's login
 * @param address as Kura's audit log gives it
 */
public record KuraCall(
        String method,
        URI uri,
        Map<String, List<String>> headers,
        InputStream body,
        Predicate<String> hasRole,
        Optional<String> user,
        Optional<String> address) {
    public static final String VIEW = "dmmshield.view";
    public static final String CONTROL = "dmmshield.control";
    public static final String CALIBRATE = "dmmshield.calibrate";

    /** Jersey ignores a flush until it has more than this, in the hope of stating the length. */
    private static final int JERSEY_BUFFER = 8192;

    private static final Map<String, Permission> ROLES =
            Map.of(VIEW, Permission.VIEW, CONTROL, Permission.CONTROL, CALIBRATE, Permission.CALIBRATE);

    /** Returns the User Admin groups that list the roles in Kura's identity editor. */
    public static List<String> groups() {
        return ROLES.keySet().stream()
                .map(role -> "kura.permission.rest." + role)
                .toList();
    }

    /** Answers for a path below the page, unless another site made the request. */
    public Response answer(Panel panel, String path) {
        CrossSite guard = new CrossSite(headers);
        // Kura checks its XSRF token for sessions only. A script brings its own login, and may send any type of body.
        Optional<Response> refusal = guard.isFromBrowser()
                ? guard.refusal(method, uri.getScheme() + "://" + uri.getRawAuthority())
                : Optional.empty();
        return refusal.orElseGet(() -> forward(panel, path));
    }

    /** Writes an answer that has a feed, for as long as the adapter is serving. */
    public static void stream(Response answer, OutputStream out, BooleanSupplier serving) {
        try {
            // Blanks before the body mean nothing in JSON.
            out.write((" ".repeat(JERSEY_BUFFER) + answer.body()).getBytes(UTF_8));
            out.flush();
            answer.feed().orElseThrow().writeTo(out, serving);
        } catch (IOException clientHasGone) {
            // Every page that is closed ends so, and Jersey would log it as an error.
        }
    }

    private Response forward(Panel panel, String path) {
        if (path.isEmpty() && !uri.getPath().endsWith("/")) {
            // The page's links are relative.
            return new Response(303, Map.of("Location", "/services/dmmshield/"), "");
        }
        Optional<Permission> permission = ROLES.entrySet().stream()
                .filter(role -> hasRole.test(role.getKey()))
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder());
        String query = Objects.requireNonNullElse(uri.getRawQuery(), "");
        return panel.answer(new Request(method, path, query, body, permission, user, address));
    }
}
