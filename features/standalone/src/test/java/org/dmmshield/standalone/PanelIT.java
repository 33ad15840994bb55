package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.standalone.web.PanelOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The front panel of the built jar, on the simulator. */
class PanelIT {
    private static final String JSON = "Content-Type: application/json";
    private static final String STATE = "GET /v1/state?shield=simulated";

    @TempDir
    Path directory;

    private Process process;
    private BufferedReader notices;
    private URI address;

    @AfterEach
    void stop() throws InterruptedException {
        if (process != null) {
            process.toHandle().destroy();
            process.waitFor();
        }
    }

    @Test
    void onlyItsOwnPageOnThisMachineIsServed() throws Exception {
        start("--http-port=0");
        String host = "Host: " + address.getAuthority();
        String stop = "POST /v1/stop?shield=simulated";

        assertThat(InetAddress.getByName(address.getHost()).isLoopbackAddress()).isTrue();
        assertThat(send("GET /", "", host))
                .startsWith("HTTP/1.1 200")
                .containsIgnoringCase("Content-Security-Policy: default-src 'none'");
        assertThat(send("GET /", "", host, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document"))
                .startsWith("HTTP/1.1 200");
        assertThat(send(stop, "{}", "Host: localhost:9", "Origin: http://localhost:9", JSON))
                .startsWith("HTTP/1.1 200");
        assertForbidden("Host", send(STATE, ""));
        assertForbidden("Host", send(STATE, "", "Host: localhost.example"));
        assertForbidden("Host", send(STATE, "", host, "Host: other.example"));
        assertForbidden("Origin", send(STATE, "", host, "Origin: http://other.example"));
        assertForbidden("Origin", send(STATE, "", host, "Sec-Fetch-Site: same-site", "Sec-Fetch-Dest: image"));
        assertForbidden("Origin", send(stop, "{}", host, JSON, "Origin: null"));
        assertForbidden("Origin", send(stop, "{}", host, JSON, "Origin: http://127.0.0.1:9"));
        assertForbidden("Content-Type", send(stop, "{}", host, "Content-Type: text/plain"));
        assertForbidden("Content-Type", send(stop, "", host));
        assertThat(send("POST /v1/calibration/import?shield=simulated", "x".repeat(3_000_000), host, JSON))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void slowClientsDelayNobodyAndAreDroppedAndTooManyAreTurnedAway() throws Exception {
        start("--http-port=0");
        List<Socket> slow = new ArrayList<>();
        try {
            while (slow.size() < 64) {
                slow.add(connect());
                slow.get(slow.size() - 1).getOutputStream().write("GET / HT".getBytes(UTF_8));
                if (slow.size() == 32) {
                    assertThat(state().has("uses")).isTrue();
                }
            }
            slow.add(connect());
            assertThat(isAnswered()).as("a request past the limit").isFalse();

            assertThat(slow.get(0).getInputStream().read()).isEqualTo(-1);
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
    }

    @Test
    void theTerminalGivesWayToThePanelAndThenGoesOn() throws Exception {
        start("--http-port=0", "--format=json");
        BufferedReader readings = process.inputReader(UTF_8);
        readings.readLine();
        assertThat(streams()).containsExactly("Terminal VoltageDC5");

        post("measure", "{\"range\":\"Resistance5k\"}");

        assertThat(notices.readLine()).contains("front panel has the meter");
        assertThat(streams()).containsExactly("Front panel Resistance5k");

        long sequence = 1;
        while (readings.ready()) {
            sequence = Outcome.json(readings.readLine()).get("sequence").getAsLong();
        }
        post("stop", "{}");
        JsonObject next = Outcome.json(readings.readLine());
        assertThat(next.get("scale").getAsString()).isEqualTo("VoltageDC5");
        assertThat(next.get("sequence").getAsLong()).isEqualTo(sequence + 1);
    }

    @Test
    void aBusyUsualPortIsNoObstacleButABusyChosenOneIs() throws IOException {
        try (ServerSocket usual = new ServerSocket();
                ServerSocket chosen = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            try {
                usual.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), PanelOptions.USUAL_PORT));
            } catch (BindException busyAlready) {
                // That serves as well.
            }
            Outcome moved = Outcome.of("--sim-fast --count 1");
            Outcome refused = Outcome.of("--sim-fast --count 1 --http-port", chosen.getLocalPort());

            assertThat(moved.exitCode()).isZero();
            assertThat(moved.err())
                    .contains("Front panel: http://")
                    .doesNotContain(":" + PanelOptions.USUAL_PORT + "/");
            assertThat(refused.exitCode()).isEqualTo(1);
            assertThat(refused.err()).contains("front panel on port " + chosen.getLocalPort());
        }
        Outcome.of("--http-port 65536").assertRefused("0 to 65535");
    }

    @Test
    void itEndsQuietlyWhenItsReaderLeavesEvenWithAPageConnected() throws Exception {
        start("--http-port=0", "--sim-fast");
        try (Socket page = connect()) {
            process.inputReader(UTF_8).readLine();
            process.getInputStream().close();

            assertThat(notices.lines()).isEmpty();
            assertThat(process.waitFor()).isZero();
        }
    }

    @Test
    void serveMeasuresNothingUnaskedAndItsCalibrationCodeClosesThatToThePanel() throws Exception {
        Files.writeString(directory.resolve("code"), "secret");
        start("serve", "--scpi-port=0", "--http-port=0", "--code-file=code");

        assertThat(state().getAsJsonArray("uses")).isEmpty();
        post("measure", "{\"range\":\"VoltageDC5\"}");
        for (String route : List.of("calibration/restore-factory", "check/start", "release")) {
            assertThat(send("POST /v1/" + route + "?shield=simulated", "{}", "Host: localhost", JSON))
                    .startsWith("HTTP/1.1 403");
        }
    }

    private void start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                System.getProperty("executable")));
        command.addAll(List.of(args));
        process = new ProcessBuilder(command).directory(directory.toFile()).start();
        notices = process.errorReader(UTF_8);
        String line = notices.readLine();
        while (!line.startsWith("Front panel: ")) {
            line = notices.readLine();
        }
        address = URI.create(line.substring("Front panel: ".length()));
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(120_000);
        return socket;
    }

    /** By hand, since an HTTP client would not send these headers. */
    private String send(String request, String body, String... headers) throws IOException {
        try (Socket socket = connect()) {
            String head = Stream.concat(
                            Stream.of(request + " HTTP/1.1", "Connection: close", "Content-Length: " + body.length()),
                            Stream.of(headers))
                    .collect(Collectors.joining("\r\n", "", "\r\n\r\n"));
            socket.getOutputStream().write((head + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private boolean isAnswered() {
        try {
            return !send(STATE, "", "Host: localhost").isEmpty();
        } catch (IOException reset) {
            return false;
        }
    }

    private void post(String route, String body) throws IOException {
        assertThat(send("POST /v1/" + route + "?shield=simulated", body, "Host: localhost", JSON))
                .startsWith("HTTP/1.1 200");
    }

    private JsonObject state() throws IOException {
        return Outcome.json(send(STATE, "", "Host: localhost").split("\r\n\r\n")[1]);
    }

    private List<String> streams() throws IOException {
        List<String> streams = new ArrayList<>();
        state().getAsJsonArray("uses").forEach(element -> {
            JsonObject use = element.getAsJsonObject();
            if (use.get("streaming").getAsBoolean()) {
                streams.add(
                        use.get("user").getAsString() + " " + use.get("range").getAsString());
            }
        });
        return streams;
    }

    private static void assertForbidden(String cause, String answer) {
        assertThat(answer).startsWith("HTTP/1.1 403").contains("{\"error\":\"The " + cause);
    }
}
