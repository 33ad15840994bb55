package org.dmmshield.api.web;

import java.util.Map;
import java.util.Optional;

/**
 * An answer, to be sent as it is.
 *
 * @param body goes out as UTF-8
 * @param feed what follows the body. The body is a whole answer by itself, so an adapter that cannot stream may leave this out.
 */
public record Response(int status, Map<String, String> headers, String body, Optional<Feed> feed) {
    /** Takes an unmodifiable copy. */
    public Response {
        headers = Map.copyOf(headers);
    }

    /** Creates one that ends with its body. */
    public Response(int status, Map<String, String> headers, String body) {
        this(status, headers, body, Optional.empty());
    }
}
