package org.dmmshield.support;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A component's configuration, read with suspicion: only Kura's web form validates, so through REST any key can hold
 * anything. A missing or blank value means the default. A bad one throws an {@link IllegalArgumentException} that names
 * the key; it never silently becomes the default.
 */
public final class Settings {
    private final Map<String, ?> values;

    public Settings(Map<String, ?> values) {
        this.values = values;
    }

    /** Returns the name that the operator gave the component in Kura's console. */
    public String componentName() {
        return text("kura.service.pid").or(() -> text("service.pid")).orElse("unnamed");
    }

    public Optional<String> text(String key) {
        Object value = values.get(key);
        String text = value instanceof Object[] several ? Arrays.toString(several) : Objects.toString(value, "");
        return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
    }

    /** Reads a value with a parser that explains its refusals in an {@link IllegalArgumentException}. */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (IllegalArgumentException e) {
            throw invalid(key, String.valueOf(e.getMessage()));
        }
    }

    public int integer(String key, int min, int max, int fallback) {
        return parsed(key, text -> wholeNumber(text, min, max)).orElse(fallback);
    }

    public boolean flag(String key, boolean fallback) {
        return parsed(key, text -> oneOf(text, List.of(true, false))).orElse(fallback);
    }

    public <E extends Enum<E>> E choice(String key, E fallback) {
        List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
        return parsed(key, text -> oneOf(text, choices)).orElse(fallback);
    }

    public static IllegalArgumentException invalid(String key, String reason) {
        return new IllegalArgumentException("Setting " + key + ": " + Texts.oneLine(reason));
    }

    /** Returns the choice that is spelled like the text, in any letter case. */
    public static <T> T oneOf(String text, List<T> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Texts.quote(text) + " is not one of "
                        + choices.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "."));
    }

    private static int wholeNumber(String text, int min, int max) {
        if (text.matches("[+-]?\\d{1,9}") && Integer.parseInt(text) >= min && Integer.parseInt(text) <= max) {
            return Integer.parseInt(text);
        }
        throw new IllegalArgumentException(
                Texts.quote(text) + " is not a whole number from " + min + " to " + max + ".");
    }
}
