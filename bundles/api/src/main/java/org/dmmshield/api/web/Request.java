package org.dmmshield.api.web;

import java.io.InputStream;
import java.util.Optional;

/**
 * An HTTP request whose origin the adapter has accepted.
 *
 * @param path decoded, and relative to the page, which has the empty path
 * @param query as it was sent, still encoded; empty if there is none
 * @param permission the highest that the caller has; empty for an anonymous one
 */
public record Request(String method, String path, String query, InputStream body, Optional<Permission> permission) {}
