package org.dmmshield.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the suite repeats and what it reports, against a server that answers as Kura does while it reloads. */
class ReloadTest {
    enum Answer {
        WHOLE,
        CUT_OFF,
        ERROR,
        UNAVAILABLE,
        FORBIDDEN
    }

    private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private Rest rest;

    @BeforeEach
    void logIn() throws Exception {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/services/", this::answer);
        server.start();
        URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        rest = Rest.logIn(new Access(url, "admin", "secret", Optional.empty()));
        requests.clear();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT_OFF", "ERROR"})
    void duringAReloadOnlyTheReadingIsRepeated(Answer lost) {
        script.addAll(List.of(lost, lost));

        uninstall(Duration.ZERO);

        assertThat(requests).containsExactly("DELETE", "GET", "GET");
    }

    @Test
    void oneGoodAnswerDoesNotEndAReload() {
        script.addAll(List.of(Answer.WHOLE, Answer.WHOLE, Answer.CUT_OFF));

        uninstall(Duration.ofMillis(100));

        assertThat(script).isEmpty();
    }

    @Test
    void aRefusalIsNoLostAnswer() {
        script.add(Answer.FORBIDDEN);

        assertThatThrownBy(() -> uninstall(Duration.ZERO)).hasMessageContaining("HTTP 403");
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT_OFF", "ERROR"})
    void atAnyOtherTimeALostAnswerIsAFailure(Answer lost) {
        script.add(lost);

        assertThatThrownBy(() -> rest.get("deploy/v2")).hasMessageContaining("deploy/v2");
        assertThat(requests).containsExactly("GET");
    }

    @Test
    void aRequestThatKuraTurnedAwayUnreadIsSentAgain() {
        script.add(Answer.UNAVAILABLE);

        rest.call("POST", "anything", null);

        assertThat(requests).containsExactly("POST", "POST");
    }

    private void uninstall(Duration quiet) {
        Reload.across(() -> rest.call("DELETE", "deploy/v2/dmmshield", null), quiet, () -> rest.get("deploy/v2"));
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestMethod());
        byte[] body = "{passwordChangeNeeded: false, xsrfToken: token}".getBytes(UTF_8);
        Answer answer = Optional.ofNullable(script.poll()).orElse(Answer.WHOLE);
        try (exchange) {
            switch (answer) {
                case WHOLE, CUT_OFF -> {
                    exchange.sendResponseHeaders(200, body.length + (answer == Answer.CUT_OFF ? 1 : 0));
                    exchange.getResponseBody().write(body);
                    exchange.getResponseBody().flush();
                }
                case ERROR -> exchange.sendResponseHeaders(500, -1);
                case UNAVAILABLE -> exchange.sendResponseHeaders(503, -1);
                case FORBIDDEN -> exchange.sendResponseHeaders(403, -1);
            }
        }
    }
}
