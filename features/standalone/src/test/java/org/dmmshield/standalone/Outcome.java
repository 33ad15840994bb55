package org.dmmshield.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmmshield.standalone.terminal.Terminal;

/** What a user sees of one call. */
public record Outcome(int exitCode, String out, String err) {
    /** Runs a call in this process. The words are split at spaces; further arguments are passed whole. */
    static Outcome of(String words, Object... more) {
        return typing("", words, more);
    }

    /** The same, with this on standard input. */
    static Outcome typing(String input, String words, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(more).map(String::valueOf))
                .toArray(String[]::new);
        int exitCode = Main.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err), Map.of()),
                args);
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Terminal terminal(OutputStream out, OutputStream err, Map<String, String> environment) {
        return new Terminal(InputStream.nullInputStream(), out, new PrintStream(err), environment);
    }

    static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    List<JsonObject> records() {
        return out.lines().map(Outcome::json).toList();
    }

    JsonObject record() {
        assertThat(exitCode).as(err).isZero();
        assertThat(records()).hasSize(1);
        return records().get(0);
    }

    double value() {
        return record().get("value").getAsDouble();
    }

    void assertRefused(String cause) {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("dmmshield: ").contains(cause).doesNotContain("Exception");
        assertThat(err.lines()).hasSizeLessThanOrEqualTo(2);
    }
}
