package org.dmmshield.support;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Limits;
import org.dmmshield.api.analysis.Window;

/** The keys that say what to measure and what to make of it, the same in the wire component and in a driver's channel. */
public final class MeasuringKeys {
    /** Wherever a rate is chosen. */
    public static final String RATE_HELP =
            "Conversions a second, except on AC. Only 2.5 and 5 reject both 50 and 60 Hz hum."
                    + " Rates above 2.5 are known from other meters with this chip but not from this board, and carry no uncertainty.";

    private static final Pattern WINDOW = Pattern.compile("(?i)(\\d{1,9})\\s*(|s|min|h)");

    private MeasuringKeys() {}

    public static String shield(Settings settings) {
        return settings.text("shield")
                .map(Texts::oneLine)
                .orElseThrow(
                        () -> Settings.invalid("shield", "give the name of a shield that was added under Services."));
    }

    public static Measurement measurement(Settings settings) {
        return Measurement.of(settings.parsed("scale", Range::parse).orElse(Scale.VoltageDC50))
                .at(settings.parsed("rate", Rate::parse).orElse(Rate.DEFAULT))
                .averaging(settings.integer("average", 1, Measurement.MAX_SAMPLES, 1));
    }

    /** Reads everything but the window. */
    public static Analysis analysis(Settings settings, Unit unit) {
        Analysis nulled = settings.parsed("null", text -> Analysis.PLAIN.relativeTo(Quantity.parse(text, unit)))
                .orElse(Analysis.PLAIN);
        Analysis analysis = settings.parsed(
                        "continuity.threshold", text -> nulled.connectedUpTo(Quantity.parse(text, Unit.OHM)))
                .orElse(nulled);
        Function<String, OptionalDouble> value = text -> OptionalDouble.of(Quantity.parse(text, unit));
        OptionalDouble low = settings.parsed("limit.low", value).orElse(OptionalDouble.empty());
        Optional<Limits> limits = settings.parsed("limit.high", text -> new Limits(low, value.apply(text), 0))
                .or(() -> low.isEmpty() ? Optional.empty() : Optional.of(new Limits(low, OptionalDouble.empty(), 0)));
        return limits.map(bounds -> settings.parsed(
                                "limit.hysteresis",
                                text -> new Limits(bounds.low(), bounds.high(), Quantity.parse(text, unit)))
                        .orElse(bounds))
                .map(analysis::within)
                .orElse(analysis);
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
