package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console of the {@code serve} command, on the simulator and on loopback. */
class ServeIT {
    private static final Pattern ADDRESS = Pattern.compile("SCPI .* on 127\\.0\\.0\\.1:(\\d+)");

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : started) {
            process.destroy();
            process.waitFor();
        }
    }

    @Test
    void servesEachConnectionWithTheSameSettings() throws IOException {
        int port = serve("--sim-input", "2A", "--identity", "HP,34401A,0,emulated");

        assertThat(ask(port, "CONF:CURR 5;*IDN?")).isEqualTo("HP,34401A,0,emulated");
        assertThat(Double.parseDouble(ask(port, "READ?"))).isCloseTo(2, within(0.005));
        assertThat(ask(port, "CAL:SEC:STAT OFF,from-variable;STAT?")).isEqualTo("0");
        assertThat(ask(port, "CAL:SEC:STAT?")).isEqualTo("1");
    }

    @Test
    void aCodeFileComesBeforeTheVariable() throws IOException {
        Path file = Files.writeString(directory.resolve("code"), "from-file\n");
        int port = serve("--code-file", file.toString());

        assertThat(ask(port, "CAL:SEC:STAT OFF,from-file;STAT?")).isEqualTo("0");
    }

    @Test
    void aSilentConnectionIsClosedAfterTheIdleTime() throws IOException {
        int port = serve("--idle-seconds", "1");

        try (Socket socket = connect(port)) {
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .isEmpty();
        }
    }

    @Test
    void aBusyPortIsAFailureThatNamesIt() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Outcome outcome = Outcome.of("serve --scpi-port", busy.getLocalPort());

            assertThat(outcome.exitCode()).isEqualTo(1);
            assertThat(outcome.err()).contains("Cannot listen on 127.0.0.1:" + busy.getLocalPort());
        }
    }

    @Test
    void badOptionsAreRefusedWithoutShowingTheCode() throws IOException {
        Path file = Files.writeString(directory.resolve("code"), "qzx");

        Outcome.of("serve --scpi-port 65536").assertRefused("0 to 65535");
        Outcome.of("serve --scpi-port 0 --idle-seconds 604801").assertRefused("--idle-seconds");
        Outcome.of("serve --scpi-port 0 --identity", "two\nlines").assertRefused("printable");
        Outcome.of("serve --scpi-port 0 --code-file", directory.resolve("absent"))
                .assertRefused("cannot be read");
        Outcome tooShort = Outcome.of("serve --scpi-port 0 --code-file", file);
        tooShort.assertRefused("4 to 64");
        assertThat(tooShort.err()).doesNotContain("qzx");
    }

    private int serve(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                System.getProperty("executable"),
                "serve",
                "--sim-fast",
                "--scpi-port=0",
                "--http-port=0"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("DMMSHIELD_CALIBRATION_CODE", "from-variable");
        Process process = builder.start();
        started.add(process);
        return process.errorReader()
                .lines()
                .map(ADDRESS::matcher)
                .filter(Matcher::matches)
                .mapToInt(address -> Integer.parseInt(address.group(1)))
                .findFirst()
                .orElseThrow();
    }

    private static Socket connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static String ask(int port, String line) throws IOException {
        try (Socket socket = connect(port)) {
            socket.getOutputStream().write((line + "\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
