package org.dmmshield.api.web;

import java.util.Map;

/**
 * An answer, to be sent as it is.
 *
 * @param body goes out as UTF-8
 */
public record Response(int status, Map<String, String> headers, String body) {
    /** Takes an unmodifiable copy. */
    public Response {
        headers = Map.copyOf(headers);
    }
}
