package org.dmmshield.support;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.analysis.Window;

/** Parsers that several front ends share, of the shield's name, its allowed functions and a window. */
public final class MeasuringKeys {
    /** What the forms say of the setting {@code shield}. */
    public static final String SHIELD_HELP =
            "The name of a shield that was added under Services. Leave it empty if there is only one: that name is filled in, and stays.";

    private static final Pattern WINDOW = Pattern.compile("(?i)(\\d{1,9})\\s*(|s|min|h)");

    private MeasuringKeys() {}

    /** Returns the shield's name. It is empty until the operator gives one, or the gateway's only shield is filled in. */
    public static String shield(Settings settings) {
        return settings.text("shield").map(Texts::oneLine).orElse("");
    }

    /** Reads a window: a number of readings such as {@code 100}, or a time such as {@code 30 s}, {@code 1 min}, {@code 2 h}. */
    public static Window window(String text) {
        Matcher parts = WINDOW.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(Texts.quote(text)
                    + " is not a window. Give a number of readings, or a time like 30 s, 1 min or 2 h.");
        }
        long number = Long.parseLong(parts.group(1));
        return switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "s" -> new Window.Time(Duration.ofSeconds(number));
            case "min" -> new Window.Time(Duration.ofMinutes(number));
            case "h" -> new Window.Time(Duration.ofHours(number));
            default -> new Window.Count(number);
        };
    }

    /** Reads a list of functions, such as {@code VoltageDC, VoltageAC}, or {@code all}. */
    public static Set<MeterFunction> functions(String text) {
        if (text.strip().equalsIgnoreCase("all")) {
            return EnumSet.allOf(MeterFunction.class);
        }
        return Pattern.compile("[\\s,;\\[\\]]+")
                .splitAsStream(text)
                .filter(name -> !name.isEmpty())
                .map(name -> Settings.oneOf(name, List.of(MeterFunction.values())))
                .collect(Collectors.toSet());
    }
}
