package org.dmmshield.api.web;

import java.io.InputStream;
import java.util.Optional;

/**
 * An HTTP request whose origin the adapter has accepted.
 *
 * @param path decoded, and relative to the page, which has the empty path
 * @param query as it was sent, still encoded; empty if there is none
 * @param permission the highest that the caller has; empty for an anonymous one
 * @param user the name that the caller logged in with, if the server knows one
 * @param address the caller's network address, if the server knows it
 */
public record Request(
        String method,
        String path,
        String query,
        InputStream body,
        Optional<Permission> permission,
        Optional<String> user,
        Optional<String> address) {

    /** Creates one whose caller has no known name or address. */
    public Request(String method, String path, String query, InputStream body, Optional<Permission> permission) {
        this(method, path, query, body, permission, Optional.empty(), Optional.empty());
    }
}
