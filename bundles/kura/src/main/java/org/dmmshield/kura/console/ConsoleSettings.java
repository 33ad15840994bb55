package org.dmmshield.kura.console;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.crypto.CryptoService;

/** Reads the form of a TCP console. */
final class ConsoleSettings {
    static final String LOOPBACK = "127.0.0.1";

    private static final String CODE = "calibration.code";
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    /** No host names: looking one up could hold up the framework. */
    private static final Pattern IP_ADDRESS =
            Pattern.compile("(" + OCTET + "\\.){3}" + OCTET + "|\\p{XDigit}*:[\\p{XDigit}:]+");

    /** Kura's web console shows this in place of a password, and anybody could guess it. */
    private static final String PLACEHOLDER = "Placeholder";

    /** Kura stores a form's defaults, so snapshots hold this value although nobody chose it. */
    private static final int FORMER_IDLE_DEFAULT = 600;

    private ConsoleSettings() {}

    /**
     * Returns what to serve, unless the console is switched off.
     *
     * @throws IllegalArgumentException with the key and the cause
     */
    static Optional<ServerSettings> read(Settings settings, CryptoService crypto) {
        if (!settings.flag("enabled", false)) {
            return Optional.empty();
        }
        InetSocketAddress address = new InetSocketAddress(
                settings.parsed("address", ConsoleSettings::address).orElseGet(() -> address(LOOPBACK)),
                settings.integer("port", 1, 65_535, ServerSettings.DEFAULT_PORT));
        int idleSeconds = settings.integer("idle.seconds", 0, 604_800, 0);
        ServerSettings plain = ServerSettings.of(MeasuringKeys.shield(settings), address)
                .withIdleTime(Duration.ofSeconds(idleSeconds == FORMER_IDLE_DEFAULT ? 0 : idleSeconds));
        ServerSettings named = settings.parsed("identity", plain::withIdentity).orElse(plain);
        return Optional.of(settings.parsed(CODE, encrypted -> withCode(named, decrypt(encrypted, crypto)))
                .orElse(named));
    }

    private static ServerSettings withCode(ServerSettings settings, String code) {
        return code.isEmpty() || code.equals(PLACEHOLDER) ? settings : settings.withCode(code);
    }

    private static String decrypt(String encrypted, CryptoService crypto) {
        try {
            return new String(crypto.decryptAes(encrypted.toCharArray())).strip();
        } catch (KuraException | IllegalArgumentException e) {
            // The cause may quote the value.
            throw new IllegalArgumentException("Kura cannot decrypt it. Enter it again, as a password.");
        }
    }

    private static InetAddress address(String text) {
        String refusal = Texts.quote(text) + " is not an IP address, such as 127.0.0.1 or 0.0.0.0.";
        if (!IP_ADDRESS.matcher(text).matches()) {
            throw new IllegalArgumentException(refusal);
        }
        try {
            return InetAddress.getByName(text);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(refusal, e);
        }
    }
}
