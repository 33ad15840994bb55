package org.dmmshield.live;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where the gateway is, and who logs in. */
record Access(URI url, String user, String password, Optional<String> fingerprint) {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    static Access from(Map<String, String> environment) {
        Access access = new Access(
                url(required(environment, "KURA_URL")),
                required(environment, "KURA_USER"),
                required(environment, "KURA_PASSWORD"),
                optional(environment, "KURA_FINGERPRINT").map(Access::fingerprint));
        if (access.url.getScheme().equals("http") && !access.isLoopback()) {
            throw new IllegalArgumentException(
                    "KURA_URL must start with https://, or the password would travel in the clear.");
        }
        return access;
    }

    /** Goes by the spelling alone, so that no name server decides what is trusted. */
    boolean isLoopback() {
        return LOOPBACK.matcher(url.getHost()).matches();
    }

    @Override
    public String toString() {
        return user + " at " + url;
    }

    private static URI url(String text) {
        // The text is never repeated, because it may hold a password.
        String advice = "KURA_URL must be a scheme, a host and perhaps a port, as in https://gateway.example:443";
        try {
            URI url = new URI(text.strip());
            if (url.getHost() == null || !url.toString().matches("https?://[^/@?#]+/?")) {
                throw new IllegalArgumentException(advice);
            }
            return url.resolve("/");
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(advice);
        }
    }

    private static String fingerprint(String text) {
        String digits = text.strip().replace(":", "").toUpperCase(Locale.ROOT);
        if (!digits.matches("[0-9A-F]{64}")) {
            throw new IllegalArgumentException(
                    "KURA_FINGERPRINT must be a SHA-256 fingerprint: 64 hexadecimal digits.");
        }
        return digits;
    }

    private static String required(Map<String, String> environment, String name) {
        return optional(environment, name)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                name
                                        + " is not set. The suite needs KURA_URL, KURA_USER and KURA_PASSWORD; see docs/acceptance.md."));
    }

    private static Optional<String> optional(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
