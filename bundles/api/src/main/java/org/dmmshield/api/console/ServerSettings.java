package org.dmmshield.api.console;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;

/**
 * What the operator said about a TCP console. Start with {@link #of} and refine it.
 *
 * @param identity the answer to {@code *IDN?} in place of our own, for clients that know only certain meters
 * @param code unlocks calibration for a connection; without one, nothing does
 * @param idleTime how long a client may send nothing; zero is for as long as it lives
 */
public record ServerSettings(
        String shield, InetSocketAddress address, Optional<String> identity, Optional<String> code, Duration idleTime) {
    /** The port that is usual for SCPI. */
    public static final int DEFAULT_PORT = 5025;

    /** The idle time unless another is given: no limit. */
    public static final Duration DEFAULT_IDLE_TIME = Duration.ZERO;

    /** Checks each setting. No message shows the code. */
    public ServerSettings {
        if (!identity.orElse("ours").matches("[ -~]{1,100}")) {
            throw new IllegalArgumentException("An identity is 1 to 100 printable ASCII characters.");
        }
        if (!code.orElse("none").matches("[ -~]{4,64}")) {
            throw new IllegalArgumentException("A calibration code is 4 to 64 printable ASCII characters.");
        }
        if (!idleTime.isZero()
                && (idleTime.compareTo(Duration.ofSeconds(1)) < 0 || idleTime.compareTo(Duration.ofDays(7)) > 0)) {
            throw new IllegalArgumentException("The idle time is 1 to 604800 seconds, or 0 for no limit.");
        }
    }

    /** Returns settings with our own identity, no code and the default idle time. */
    public static ServerSettings of(String shield, InetSocketAddress address) {
        return new ServerSettings(shield, address, Optional.empty(), Optional.empty(), DEFAULT_IDLE_TIME);
    }

    /** Returns these settings with another identity. */
    public ServerSettings withIdentity(String text) {
        return new ServerSettings(shield, address, Optional.of(text), code, idleTime);
    }

    /** Returns these settings with a calibration code. */
    public ServerSettings withCode(String secret) {
        return new ServerSettings(shield, address, identity, Optional.of(secret), idleTime);
    }

    /** Returns these settings with another idle time. */
    public ServerSettings withIdleTime(Duration time) {
        return new ServerSettings(shield, address, identity, code, time);
    }

    /** Leaves out the code. */
    @Override
    public String toString() {
        return shield + " on " + address;
    }
}
