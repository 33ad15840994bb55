package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;

/** A request's arguments, from its query and its body. A bad one is an {@link IllegalArgumentException} that names it. */
final class RequestArguments {
    private static final int LARGEST_JSON = 4096;

    private final Request request;
    private final List<String> keys;
    private final Map<String, String> arguments = new HashMap<>();

    /** Reads the query. An argument that is not among the keys is refused, so that no typing mistake goes unnoticed. */
    RequestArguments(Request request, List<String> keys) {
        this.request = request;
        this.keys = keys;
        Pattern.compile("&")
                .splitAsStream(request.query())
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> {
                    String[] parts = pair.split("=", 2);
                    put(URLDecoder.decode(parts[0], UTF_8), parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
                });
    }

    /** Adds the arguments in the body, which is empty or one flat JSON object. */
    void readJson() throws IOException {
        String body = new String(body(LARGEST_JSON), UTF_8);
        if (body.isBlank()) {
            return;
        }
        try (JsonReader json = new JsonReader(new StringReader(body))) {
            json.beginObject();
            while (json.hasNext()) {
                put(
                        json.nextName(),
                        json.peek() == JsonToken.BOOLEAN ? String.valueOf(json.nextBoolean()) : json.nextString());
            }
            json.endObject();
            // Throws if anything follows.
            json.peek();
        } catch (IOException | IllegalStateException e) {
            throw new IllegalArgumentException("The body is not a JSON object of strings, numbers and booleans.", e);
        }
    }

    byte[] body(int largest) throws IOException {
        byte[] body = request.body().readNBytes(largest + 1);
        if (body.length > largest) {
            throw new HttpRefusal(
                    HTTP_ENTITY_TOO_LARGE, "The body is too large: this route takes " + largest + " bytes at most.");
        }
        return body;
    }

    Permission permission() {
        return request.permission().orElseThrow();
    }

    Caller caller() {
        return new Caller("panel", request.user(), request.address());
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(arguments.get(key)).filter(text -> !text.isBlank());
    }

    <T> Optional<T> optional(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    key + ": " + Texts.quote(text(key).orElse("")) + " is not a whole number.", e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
        }
    }

    <T> T required(String key, Function<String, T> parser) {
        return optional(key, parser).orElseThrow(() -> new IllegalArgumentException(key + ": a value is needed."));
    }

    boolean flag(String key) {
        return optional(key, oneOf(true, false)).orElse(false);
    }

    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    static <T> Function<String, T> oneOf(T... choices) {
        return text -> Settings.oneOf(text, List.of(choices));
    }

    private void put(String key, String value) {
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(Texts.quote(key) + " is not an argument of this route, which takes "
                    + (keys.isEmpty() ? "none" : String.join(", ", keys)) + ".");
        }
        if (arguments.put(key, value) != null) {
            throw new IllegalArgumentException(key + ": it is given twice.");
        }
    }
}
