package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dmmshield.reference.Figures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Round trips of {@code *IDN?} to the built jar, against a bare echo server. Both are processes of their own, on loopback. */
class ScpiBenchmark {
    private static final int ROUNDS = 9;
    private static final int TRIPS = 20_000;

    private final List<Process> started = new ArrayList<>();

    /** The least that a Java server can do. */
    static final class Echo {
        private Echo() {}

        public static void main(String[] args) throws IOException {
            try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                System.err.println("on 127.0.0.1:" + server.getLocalPort());
                try (Socket client = server.accept()) {
                    client.setTcpNoDelay(true);
                    client.getInputStream().transferTo(client.getOutputStream());
                }
            }
        }
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroy);
    }

    @Test
    void identityQueriesKeepUpWithAnEchoServer() throws IOException {
        double[] ours = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        try (Socket meter = connect("-jar", System.getProperty("executable"), "serve", "--scpi-port=0");
                Socket echo = connect("-cp", "target/test-classes", Echo.class.getName())) {
            for (int round = 0; round < ROUNDS; round++) {
                ours[round] = tripsPerSecond(meter, "Kura DMM Shield");
                bare[round] = tripsPerSecond(echo, "*IDN?");
            }
        }

        double share = median(ours) / median(bare);
        Figures.note(
                "*IDN? round trips against a bare echo server",
                "%.2f of its rate, %.0f a second (at least 0.5)",
                share,
                median(ours));
        assertThat(share).isGreaterThanOrEqualTo(0.5);
    }

    /** Starts a server with the options that {@code ./run} gives Java. */
    private Socket connect(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Process server = new ProcessBuilder(command).start();
        started.add(server);
        String port = server.errorReader()
                .lines()
                .filter(line -> line.matches(".*on 127\\.0\\.0\\.1:\\d+"))
                .findFirst()
                .orElseThrow()
                .replaceAll(".*:", "");
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(port));
        socket.setTcpNoDelay(true);
        return socket;
    }

    private static double tripsPerSecond(Socket socket, String answer) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
        byte[] query = "*IDN?\n".getBytes(US_ASCII);
        String last = "";
        long start = System.nanoTime();
        for (int i = 0; i < TRIPS; i++) {
            socket.getOutputStream().write(query);
            last = in.readLine();
        }
        long nanos = System.nanoTime() - start;
        assertThat(last).startsWith(answer);
        return TRIPS * 1e9 / nanos;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
