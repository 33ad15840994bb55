package org.dmmshield.standalone.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.console.ServerSettings;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.support.Texts;
import picocli.CommandLine.Option;

/** The options of the console over TCP. */
final class ScpiOptions {
    /** Not an option: every user of a machine can read a command line. */
    private static final String CODE_VARIABLE = "DMMSHIELD_CALIBRATION_CODE";

    private static final int LARGEST_CODE_FILE = 1000;

    @Option(
            names = "--scpi-port",
            paramLabel = "N",
            description = "The console's port; default 5025, 0 for any free one.")
    private int port = ServerSettings.DEFAULT_PORT;

    @Option(
            names = "--identity",
            paramLabel = "TEXT",
            description = "Emulate another meter's answer to *IDN?, for clients such as sigrok.")
    private Optional<String> identity = Optional.empty();

    @Option(
            names = "--code-file",
            paramLabel = "FILE",
            description = "Holds the code that unlocks calibration; default: the variable " + CODE_VARIABLE
                    + ". With neither, calibration stays locked.")
    private Optional<Path> codeFile = Optional.empty();

    @Option(
            names = "--idle-seconds",
            paramLabel = "N",
            description = "Close a console connection that sends nothing for this long; default 0, never.")
    private Optional<Integer> idleSeconds = Optional.empty();

    /** Checks the options. The server listens on loopback alone. */
    ServerSettings settings(String shield, Map<String, String> environment) {
        if (port < 0 || port > 65_535) {
            throw new BadInput("--scpi-port", "A port is 0 to 65535, not " + port + ".");
        }
        ServerSettings plain = ServerSettings.of(shield, new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        ServerSettings named = BadInput.check(
                "--identity", () -> identity.map(plain::withIdentity).orElse(plain));
        ServerSettings timed = BadInput.check(
                "--idle-seconds",
                () -> idleSeconds
                        .map(seconds -> named.withIdleTime(Duration.ofSeconds(seconds)))
                        .orElse(named));
        if (codeFile.isPresent()) {
            return BadInput.check("--code-file", () -> timed.withCode(read(codeFile.get())));
        }
        String code = environment.getOrDefault(CODE_VARIABLE, "").strip();
        try {
            return code.isEmpty() ? timed : timed.withCode(code);
        } catch (IllegalArgumentException e) {
            throw new BadInput(CODE_VARIABLE + ": " + e.getMessage());
        }
    }

    private static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LARGEST_CODE_FILE), UTF_8).strip();
        } catch (IOException e) {
            throw new IllegalArgumentException(Texts.quote(file.toString()) + " cannot be read.", e);
        }
    }
}
