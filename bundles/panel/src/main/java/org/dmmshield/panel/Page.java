package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.Texts;

/** The page's files. They hold no data, so anybody may have them. */
final class Page {
    private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]{0,40}\\.(html|js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private Page() {}

    static Response file(String path) throws IOException {
        Matcher name = NAME.matcher(path.isEmpty() ? "index.html" : path);
        try (InputStream file = name.matches() ? Page.class.getResourceAsStream("page/" + name.group()) : null) {
            if (file == null) {
                throw new HttpRefusal(HTTP_NOT_FOUND, "The panel has no file " + Texts.quote(path) + ".");
            }
            return Responses.of(
                    HTTP_OK, Objects.requireNonNull(TYPES.get(name.group(1))), new String(file.readAllBytes(), UTF_8));
        }
    }
}
