package org.dmmshield.support;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.Unit;

/**
 * A value as people type it: {@code 4.7k}, {@code 4,7 kΩ}, {@code 500µA}, {@code -4900 mV}, {@code 1e-3}.
 *
 * @param value without a prefix
 * @param unit if the text named one
 */
public record Quantity(double value, Optional<Unit> unit) {
    private static final Pattern FORM =
            Pattern.compile("(?<number>[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+))(?<exponent>[eE][+-]?\\d{1,3})?\\s*"
                    + "(?<prefix>(?i:meg)|[nuμmkKMG])?\\s*(?<unit>\\p{L}*)");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST = 64;

    /**
     * Reads a value with any unit, or none.
     *
     * @throws IllegalArgumentException with the cause and the choices
     */
    public static Quantity parse(String text) {
        // Compatibility form folds the micro and ohm signs into Greek letters, and odd spaces into plain ones.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
        Matcher parts = FORM.matcher(plain);
        if (plain.length() > LONGEST || text.codePoints().anyMatch(Quantity::isRaisedDigit) || !parts.matches()) {
            throw refusal(
                    text, "is not a value. Write it like 3.3V, 4.7k, 500 uA or 1e-3, with no thousands separators.");
        }
        String number = parts.group("number");
        if (THOUSANDS_OR_DECIMALS.matcher(number).matches()) {
            throw refusal(
                    text,
                    "is ambiguous: the comma may mark thousands or decimals. Write " + number.replace(",", "") + " or "
                            + number.replace(',', '.') + ".");
        }
        Optional<Unit> unit = unit(text, parts.group("unit"));
        int power = power(Objects.requireNonNullElse(parts.group("prefix"), ""));
        if (power == 6 && unit.isPresent() && unit.get() != Unit.OHM) {
            throw refusal(text, "has the prefix M, which is mega. Write m for milli.");
        }
        double value = new BigDecimal(
                        number.replace(',', '.') + Objects.requireNonNullElse(parts.group("exponent"), ""))
                .scaleByPowerOfTen(power)
                .doubleValue();
        if (!Double.isFinite(value)) {
            throw refusal(text, "is too large.");
        }
        return new Quantity(value, unit);
    }

    /**
     * Reads a value that has the expected unit, or none.
     *
     * @throws IllegalArgumentException with the cause and the choices
     */
    public static double parse(String text, Unit expected) {
        Quantity quantity = parse(text);
        Unit given = quantity.unit().orElse(expected);
        if (given != expected) {
            throw refusal(text, "is in " + given.symbol() + ", but a value in " + expected.symbol() + " is needed.");
        }
        return quantity.value();
    }

    /** The compatibility form would turn 10³ into 103. */
    private static boolean isRaisedDigit(int point) {
        return Character.getType(point) == Character.OTHER_NUMBER;
    }

    private static int power(String prefix) {
        return switch (prefix) {
            case "" -> 0;
            case "n" -> -9;
            case "u", "μ" -> -6;
            case "m" -> -3;
            case "k", "K" -> 3;
            case "G" -> 9;
            default -> 6;
        };
    }

    private static Optional<Unit> unit(String text, String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "" -> Optional.empty();
            case "v", "volt", "volts" -> Optional.of(Unit.VOLT);
            case "a", "amp", "amps" -> Optional.of(Unit.AMPERE);
            case "ω", "ohm", "ohms" -> Optional.of(Unit.OHM);
            default ->
                throw refusal(text, "has an unknown unit. The choices are V, A and Ohm, after n, u, m, k, M or G.");
        };
    }

    private static IllegalArgumentException refusal(String text, String reason) {
        return new IllegalArgumentException(Texts.quote(text) + " " + reason);
    }
}
