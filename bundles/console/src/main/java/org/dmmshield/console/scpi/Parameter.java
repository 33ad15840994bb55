package org.dmmshield.console.scpi;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmmshield.api.Unit;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.support.Quantity;

/** One parameter, as it was sent. No refusal quotes it: it may be a misplaced code, and all clients share the errors. */
record Parameter(String text) {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*+(\\p{L}*+)");
    private static final Pattern NOT_DECIMAL = Pattern.compile("(?i)#(H[0-9A-F]++|Q[0-7]++|B[01]++)");
    private static final Pattern SUFFIX = Pattern.compile("(?i)([NUMKG]?)(V|A|OHM|)");

    boolean is(String notation) {
        return Mnemonics.matcher(notation).test(text);
    }

    <T> T oneOf(List<T> choices, Function<T, String> notation) throws CommandRefusal {
        Parameter bare = new Parameter(string());
        return choices.stream()
                .filter(choice -> bare.is(notation.apply(choice)))
                .findFirst()
                .orElseThrow(() -> new CommandRefusal(
                        ErrorCode.ILLEGAL_VALUE,
                        choices.stream().map(notation).collect(Collectors.joining(", ", "The choices are ", "."))));
    }

    boolean flag() throws CommandRefusal {
        return NUMBER.matcher(inDecimal()).matches()
                ? Math.round(number()) != 0
                : oneOf(List.of(true, false), on -> on ? "ON" : "OFF");
    }

    /** Reads a string, whose quotes may be left out. */
    String string() throws CommandRefusal {
        String quote = text.substring(0, 1);
        if (!quote.equals("\"") && !quote.equals("'")) {
            return text;
        }
        if (text.length() < 2
                || !text.endsWith(quote)
                || inner().replace(quote + quote, "").contains(quote)) {
            throw new CommandRefusal(ErrorCode.INVALID_STRING, "A string ends with the quote that it began with.");
        }
        return inner().replace(quote + quote, quote);
    }

    /** Reads MIN, MAX or DEF. */
    OptionalDouble named(Bounds bounds) {
        if (is("MINimum")) {
            return OptionalDouble.of(bounds.minimum());
        }
        if (is("MAXimum")) {
            return OptionalDouble.of(bounds.maximum());
        }
        return is("DEFault") ? OptionalDouble.of(bounds.usual()) : OptionalDouble.empty();
    }

    /** Reads a number that has no unit. */
    double number() throws CommandRefusal {
        Matcher parts = numberAndSuffix();
        if (!parts.group(2).isEmpty()) {
            throw new CommandRefusal(ErrorCode.INVALID_SUFFIX, "This number takes no unit.");
        }
        return finite(parts.group(1));
    }

    /** Reads a number that has no unit, or MIN, MAX or DEF. */
    double number(Bounds bounds) throws CommandRefusal {
        OptionalDouble named = named(bounds);
        return bounds.check(named.isPresent() ? named.getAsDouble() : number());
    }

    /** Reads a number, rounded to a whole one, or MIN, MAX or DEF. */
    long whole(Bounds bounds) throws CommandRefusal {
        OptionalDouble named = named(bounds);
        return (long) bounds.check(named.isPresent() ? named.getAsDouble() : Math.rint(number()));
    }

    /** Reads a value, or MIN, MAX or DEF. */
    double value(Unit unit, Bounds bounds) throws CommandRefusal {
        OptionalDouble named = named(bounds);
        return bounds.check(named.isPresent() ? named.getAsDouble() : value(unit));
    }

    double value(Unit unit) throws CommandRefusal {
        Quantity quantity = quantity(unit);
        if (quantity.unit().orElse(unit) != unit) {
            throw new CommandRefusal(ErrorCode.INVALID_SUFFIX, "A value in " + unit.symbol() + " is needed.");
        }
        return quantity.value();
    }

    /** Reads a value in any unit; the usual one decides what a lone M means. */
    Quantity quantity(Unit usual) throws CommandRefusal {
        Matcher parts = numberAndSuffix();
        double number = finite(parts.group(1));
        try {
            return Quantity.parse(number + " " + spelledOut(parts.group(2), usual));
        } catch (IllegalArgumentException e) {
            throw new CommandRefusal(ErrorCode.INVALID_SUFFIX, "The units are V, A and OHM, after N, U, M, K or G.");
        }
    }

    /** SCPI knows no letter case: M is milli, except that MOHM is a megohm. */
    private static String spelledOut(String suffix, Unit usual) throws CommandRefusal {
        Matcher parts = SUFFIX.matcher(suffix);
        if (!parts.matches()) {
            return suffix;
        }
        boolean ohms =
                parts.group(2).isEmpty() ? usual == Unit.OHM : parts.group(2).equalsIgnoreCase("OHM");
        if (ohms && (suffix.equals("m") || suffix.equals("mOhm"))) {
            throw new CommandRefusal(
                    ErrorCode.INVALID_SUFFIX, "In SCPI this would be megohms. Write MOHM, or plain ohms.");
        }
        String prefix = parts.group(1).toUpperCase(Locale.ROOT);
        boolean large = prefix.equals("G") || (prefix.equals("M") && ohms);
        return (large ? prefix : prefix.toLowerCase(Locale.ROOT)) + parts.group(2);
    }

    private Matcher numberAndSuffix() throws CommandRefusal {
        Matcher parts = NUMBER.matcher(inDecimal());
        if (!parts.matches()) {
            throw new CommandRefusal(ErrorCode.DATA_TYPE, "A number is needed.");
        }
        return parts;
    }

    /** Returns the text, with a hexadecimal, octal or binary number of IEEE 488.2 written in decimal. */
    private String inDecimal() {
        if (!NOT_DECIMAL.matcher(text).matches()) {
            return text;
        }
        int radix =
                switch (Character.toUpperCase(text.charAt(1))) {
                    case 'H' -> 16;
                    case 'Q' -> 8;
                    default -> 2;
                };
        return new BigInteger(text.substring(2), radix).toString();
    }

    private static double finite(String digits) throws CommandRefusal {
        double number = Double.parseDouble(digits);
        if (!Double.isFinite(number)) {
            throw new CommandRefusal(ErrorCode.OUT_OF_RANGE, "The number is too large.");
        }
        return number;
    }

    private String inner() {
        return text.substring(1, text.length() - 1);
    }
}
