package org.dmmshield.support;

import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.calibration.Caller;

/** The person who started this process, for the report of a save. */
public final class LocalUser {
    private LocalUser() {}

    /** Looks behind sudo, and takes the address from an SSH login. */
    public static Caller via(String frontEnd, Map<String, String> environment) {
        String account = System.getProperty("user.name", "");
        String name = Optional.ofNullable(environment.get("SUDO_USER"))
                .filter(user -> !user.isBlank() && !user.equals(account))
                .map(user -> user + " as " + account)
                .orElse(account);
        return new Caller(
                frontEnd,
                Optional.of(name),
                Optional.ofNullable(environment.get("SSH_CONNECTION")).map(ends -> ends.split(" ", -1)[0]));
    }
}
