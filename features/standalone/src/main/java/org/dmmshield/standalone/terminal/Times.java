package org.dmmshield.standalone.terminal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.support.Texts;

/** Lengths of time, as people type and read them. */
public final class Times {
    /** Three digits after a comma might be thousands. */
    private static final Pattern TIME =
            Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{1,9}|,\\d{1,2})?)[\\s\\p{Z}]*(ms|s|min|h|d)");

    private static final Duration LONGEST = Duration.ofDays(36_500);

    private Times() {}

    /** Throws an {@link IllegalArgumentException} with the cause and examples. */
    public static Duration parse(String text) {
        Matcher parts = TIME.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    Texts.quote(text) + " is not a time. Give a number and a unit, like 500ms, 10s, 1min, 4h or 7d.");
        }
        Duration unit =
                switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "ms" -> Duration.ofMillis(1);
                    case "s" -> Duration.ofSeconds(1);
                    case "min" -> Duration.ofMinutes(1);
                    case "h" -> Duration.ofHours(1);
                    default -> Duration.ofDays(1);
                };
        BigDecimal nanos =
                new BigDecimal(parts.group(1).replace(',', '.')).multiply(BigDecimal.valueOf(unit.toNanos()));
        if (nanos.doubleValue() < 1e6 || nanos.doubleValue() > (double) LONGEST.toNanos()) {
            throw new IllegalArgumentException(
                    "It takes 1ms to " + LONGEST.toDays() + "d, not " + Texts.quote(text) + ".");
        }
        return Duration.ofNanos(nanos.longValue());
    }

    /** Returns {@code 0:12:30}, or {@code 2d 4:00:00}. */
    public static String show(Duration time) {
        Duration rounded = time.plusMillis(500);
        return (rounded.toDays() > 0 ? rounded.toDays() + "d " : "")
                + String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d",
                        rounded.toHoursPart(),
                        rounded.toMinutesPart(),
                        rounded.toSecondsPart());
    }
}
