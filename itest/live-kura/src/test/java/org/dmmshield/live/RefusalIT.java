package org.dmmshield.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gateways that the suite must leave alone, played by a server with canned answers. */
class RefusalIT {
    private static final String LOGIN = "session/v1/login/password";
    private static final Set<String> HARMLESS_POSTS =
            Set.of(LOGIN, "session/v1/logout", "configuration/v2/snapshots/byId");

    private final Map<String, String> answers = new HashMap<>(Map.of(
            LOGIN,
            "{passwordChangeNeeded: false}",
            "session/v1/xsrfToken",
            "{xsrfToken: token}",
            "deploy/v2",
            "[]",
            "configuration/v2/snapshots",
            "{ids: [0]}"));
    private final List<String> changes = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            session/v1/login/password       | {passwordChangeNeeded: true}           | demands a new password
            deploy/v2                       | [{name: dmmshield, version: "1"}]      | already has the package dmmshield
            inventory/v1/bundles            | {bundles: [{name: org.dmmshield.api}]} | already has the bundles
            wire/v1/graph/topology          | {components: [{pid: boiler}]}          | already has a wire graph, of [boiler]
            configuration/v2/configurableComponents/pidsWithFactory | {components: [{pid: acceptance-x}]} | names that the suite uses
            configuration/v2/snapshots/byId | {configs: [{pid: bench, properties: {service.factoryPid: {value: org.dmmshield.GpioShield}}}]} | earlier installation, for [bench]
            """)
    void nothingIsChanged(String path, String answer, String message) throws Exception {
        answers.put(path, answer);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/services/", this::answer);
        server.start();
        try {
            Gateway gateway = new Gateway(Map.of(
                    "KURA_URL",
                    "http://127.0.0.1:" + server.getAddress().getPort(),
                    "KURA_USER",
                    "admin",
                    "KURA_PASSWORD",
                    "top-secret"));

            assertThatThrownBy(() -> gateway.beforeAll(null))
                    .hasMessageContaining(message)
                    .hasMessageNotContaining("top-secret");
            gateway.afterAll(null);
        } finally {
            server.stop(0);
        }

        assertThat(changes).isEmpty();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().substring("/services/".length());
        if (!exchange.getRequestMethod().equals("GET") && !HARMLESS_POSTS.contains(path)) {
            changes.add(path);
        }
        try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(answers.getOrDefault(path, "{}").getBytes(UTF_8));
        }
    }
}
