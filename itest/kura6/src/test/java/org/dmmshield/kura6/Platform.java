package org.dmmshield.kura6;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.eclipse.osgi.launch.Equinox;

/** Kura 6's OSGi platform in a process of its own, with the Debian package's bundles, a simulated shield and a driver. */
final class Platform implements AutoCloseable {
    /** No speed target: it turns a hang into a failure. */
    private static final Duration DEADLINE = Duration.ofSeconds(90);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Path folder;
    private final Process process;
    private String origin;

    Platform(Exports exports) throws Exception {
        Path java = NewerJava.find();
        folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), exports + "-");
        Path bundles = Files.createDirectory(folder.resolve("bundles"));
        Bundles.unpackDebianPackage(bundles);
        Bundles.addStandIn(bundles, exports);
        Bundles.addProbe(bundles);
        process = new ProcessBuilder(
                        java.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        location(Equinox.class) + File.pathSeparator + location(Launcher.class),
                        Launcher.class.getName(),
                        folder.toString(),
                        "target/platform",
                        bundles.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            await(() -> Files.exists(folder.resolve("port")));
            origin = "http://127.0.0.1:" + Files.readString(folder.resolve("port"));
            await(() -> send("GET", "dmmshield/v1/state?shield=bench", "", "Role", "dmmshield.view")
                            .statusCode()
                    == 200);
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    String origin() {
        return origin;
    }

    /** Sends a request to a path under {@code /services}. The header {@code Role} stands for Kura's login. */
    HttpResponse<String> send(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin + "/services/" + path))
                .timeout(DEADLINE)
                .method(method, BodyPublishers.ofString(body));
        return client.send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }

    /** Asks the probe what it sees inside the framework. */
    JsonElement probe(String question) throws IOException, InterruptedException {
        HttpResponse<String> answer = send("GET", "probe/" + question, "");
        assertThat(answer.statusCode()).as("%s%n%s", answer.body(), log()).isEqualTo(200);
        return JsonParser.parseString(answer.body());
    }

    void await(Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plus(DEADLINE);
        while (!condition.call()) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS) || Instant.now().isAfter(end)) {
                throw new AssertionError("The platform has ended, or is stuck. Its log:\n" + log());
            }
        }
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Path location(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
