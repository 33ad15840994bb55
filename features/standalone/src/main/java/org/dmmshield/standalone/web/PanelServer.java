package org.dmmshield.standalone.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;

/** The front panel on loopback. Whoever can reach it from this machine has the one permission that it was started with. */
public final class PanelServer implements AutoCloseable {
    /** The JDK's server takes its limits from system properties, once. */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.httpserver.maxConnections", "64",
            "sun.net.httpserver.maxReqTime", "10",
            "sun.net.httpserver.maxRspTime", "30",
            "sun.net.httpserver.maxReqHeaderSize", "65536",
            // So that a client which is still sending too large a body gets to read the refusal.
            "sun.net.httpserver.drainAmount", "16000000",
            "sun.net.httpserver.nodelay", "true");

    private static final long VISIT_NANOS = TimeUnit.SECONDS.toNanos(90);

    private final Panel panel;
    private final Permission permission;
    private final HttpServer server;

    /** One thread for each connection at most, so that a slow client delays no other. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "DMM Shield HTTP");
        thread.setDaemon(true);
        return thread;
    });

    private volatile boolean serving = true;
    private volatile long visitedAt = System.nanoTime() - VISIT_NANOS;

    private PanelServer(Panel panel, Permission permission, HttpServer server) {
        this.permission = permission;
        this.panel = panel;
        this.server = server;
    }

    /** Starts to serve; on a free port if the number is 0. */
    static PanelServer start(Panel panel, Permission permission, int port) throws IOException {
        LIMITS.forEach(System.getProperties()::putIfAbsent);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        PanelServer started = new PanelServer(panel, permission, server);
        server.createContext("/", started::handle);
        server.setExecutor(started.threads);
        server.start();
        return started;
    }

    public String address() {
        String host = server.getAddress().getAddress().getAddress().length == 4 ? "127.0.0.1" : "[::1]";
        return "http://" + host + ":" + server.getAddress().getPort() + "/";
    }

    /** Returns whether a page has asked for anything lately. */
    public boolean isVisited() {
        return System.nanoTime() - visitedAt < VISIT_NANOS;
    }

    @Override
    public void close() {
        serving = false;
        server.stop(0);
        // No interrupt, which would close a calibration file that a request is reading.
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = SameMachine.refusal(exchange.getRequestMethod(), exchange.getRequestHeaders())
                    .orElseGet(() -> forward(exchange));
            response.headers().forEach(exchange.getResponseHeaders()::set);
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(response.status(), -1);
            } else {
                byte[] body = response.body().getBytes(UTF_8);
                // A length of 0 stands for one that is not known yet.
                exchange.sendResponseHeaders(response.status(), response.feed().isPresent() ? 0 : body.length);
                exchange.getResponseBody().write(body);
                if (response.feed().isPresent()) {
                    exchange.getResponseBody().flush();
                    response.feed().get().writeTo(exchange.getResponseBody(), () -> serving);
                }
            }
        }
    }

    private Response forward(HttpExchange exchange) {
        visitedAt = System.nanoTime();
        URI uri = exchange.getRequestURI();
        return panel.answer(new Request(
                exchange.getRequestMethod(),
                uri.getPath().substring(1),
                Objects.requireNonNullElse(uri.getRawQuery(), ""),
                exchange.getRequestBody(),
                Optional.of(permission),
                Optional.empty(),
                Optional.of(exchange.getRemoteAddress().getAddress().getHostAddress())));
    }
}
