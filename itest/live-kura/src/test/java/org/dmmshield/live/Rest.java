package org.dmmshield.live;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** A session with Kura's REST API. Paths are relative to {@code /services/}. */
final class Rest implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Gson GSON = new Gson();

    /** An answer from 500 up, which leaves open whether the request was carried out. */
    static final class ServerError extends IllegalStateException {
        private static final long serialVersionUID = 1;

        ServerError(String message) {
            super(message);
        }
    }

    private final URI services;
    private final HttpClient client;
    private Optional<String> xsrfToken = Optional.empty();

    private Rest(Access access) throws GeneralSecurityException {
        services = access.url().resolve("services/");
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(Duration.ofSeconds(15))
                .cookieHandler(new CookieManager())
                .sslContext(new Trust(access).context())
                .build();
    }

    static Rest logIn(Access access) throws GeneralSecurityException {
        Rest rest = new Rest(access);
        HttpResponse<String> answer = rest.send(
                "POST", "session/v1/login/password", Map.of("username", access.user(), "password", access.password()));
        // The answer's text is left out, in case a server repeats the request.
        if (answer.statusCode() != 200) {
            throw new IllegalStateException(
                    answer.statusCode() == 401
                            ? "Kura refused the login of " + access + ". Check KURA_USER and KURA_PASSWORD."
                            : "The login of " + access + " got HTTP " + answer.statusCode()
                                    + ". Is this Kura, with sessions and passwords enabled in its RestService?");
        }
        if (json(answer).getAsJsonObject().get("passwordChangeNeeded").getAsBoolean()) {
            throw new IllegalStateException(
                    "Kura demands a new password for " + access
                            + ". Log in to its console, choose one, and put it in KURA_PASSWORD. The suite never changes a password.");
        }
        rest.xsrfToken = Optional.of(rest.get("session/v1/xsrfToken")
                .getAsJsonObject()
                .get("xsrfToken")
                .getAsString());
        return rest;
    }

    JsonElement get(String path) {
        return call("GET", path, null);
    }

    /** Sends the body, if there is one, as JSON. Any answer but success is an exception. */
    JsonElement call(String method, String path, Object body) {
        return json(send(method, path, body));
    }

    /** Sends the body, if there is one, as JSON, and returns the answer whatever its status. */
    HttpResponse<String> send(String method, String path, Object body) {
        return exchange(
                method,
                path,
                "application/json",
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(GSON.toJson(body)));
    }

    void upload(String path, String fileName, byte[] content) {
        String boundary = UUID.randomUUID().toString();
        String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName
                + "\"\r\nContent-Type: application/octet-stream\r\n\r\n";
        json(exchange(
                "POST",
                path,
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(
                        BodyPublishers.ofString(head),
                        BodyPublishers.ofByteArray(content),
                        BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
    }

    @Override
    public void close() {
        send("POST", "session/v1/logout", null);
    }

    /** In a {@link Reload} Kura turns requests away unread with a bare 503, so any of them is safe to send again. */
    private HttpResponse<String> exchange(String method, String path, String type, BodyPublisher body) {
        AtomicReference<HttpResponse<String>> answer = new AtomicReference<>();
        Wait.until(() -> {
            answer.set(exchangeOnce(method, path, type, body));
            if (answer.get().statusCode() == 503 && answer.get().body().isEmpty()) {
                throw new IllegalStateException(method + " " + path + " got HTTP 503.");
            }
        });
        return answer.get();
    }

    private HttpResponse<String> exchangeOnce(String method, String path, String type, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(services.resolve(path))
                .timeout(PATIENCE)
                .header("Content-Type", type)
                .method(method, body);
        xsrfToken.ifPresent(token -> request.header("X-XSRF-Token", token));
        try {
            return client.send(request.build(), BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException("No answer from " + services.resolve(path) + ": " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted in " + method + " " + path, e);
        }
    }

    private static JsonElement json(HttpResponse<String> answer) {
        if (answer.statusCode() / 100 != 2) {
            String message = answer.request() + " got HTTP " + answer.statusCode() + ": " + answer.body();
            throw answer.statusCode() >= 500 ? new ServerError(message) : new IllegalStateException(message);
        }
        return JsonParser.parseString(answer.body());
    }
}
