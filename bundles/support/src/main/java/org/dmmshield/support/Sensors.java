package org.dmmshield.support;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Unit;

/** Sensors, and values in their units, as people type them. A refusal is an {@link IllegalArgumentException}. */
public final class Sensors {
    /** One of each kind. */
    public static final String EXAMPLES = "pt100, pt1000, ntc:10k,3950, 4-20mA:0..10 bar or linear:0..75mV=0..100 A";

    private static final String NUMBER = "[-+−]?(?:\\d+(?:[.,]\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,3})?+";
    private static final Pattern KIND = Pattern.compile("(?is)(ntc|4-20\\s*mA|linear)\\s*(?::(.*))?");
    private static final Pattern NTC = Pattern.compile("([^,]+),\\s*(\\d+(?:\\.\\d+)?)\\s*K?");
    private static final Pattern INPUT =
            Pattern.compile("(" + NUMBER + ")\\s*(\\p{L}*)\\s*\\.\\.\\s*(" + NUMBER + ")\\s*(\\p{L}+)");
    private static final Pattern OUTPUT =
            Pattern.compile("(" + NUMBER + ")\\s*\\.\\.\\s*((?>" + NUMBER + "))\\h*((?:1/|[^-+=@\\d.,\\h])\\H*)");
    private static final int LONGEST = 160;

    private Sensors() {}

    /** Reads a sensor, such as one of the {@link #EXAMPLES}. A refusal gives the cause and an example. */
    public static Sensor parse(String text) {
        String plain = text.strip();
        if (plain.equalsIgnoreCase("pt100")) {
            return Sensor.PT100;
        }
        if (plain.equalsIgnoreCase("pt1000")) {
            return Sensor.PT1000;
        }
        if (plain.equals("44007")) {
            return Sensor.NTC_44007;
        }
        Matcher parts = KIND.matcher(plain);
        if (plain.length() > LONGEST || !parts.matches()) {
            throw new IllegalArgumentException(Texts.quote(text) + " is not a sensor. Write it like " + EXAMPLES + ".");
        }
        String figures = Optional.ofNullable(parts.group(2)).orElse("").strip();
        char kind = Character.toLowerCase(plain.charAt(0));
        try {
            return kind == 'n' ? ntc(figures) : kind == 'l' ? linear(figures) : loop(figures);
        } catch (IllegalArgumentException e) {
            String example =
                    kind == 'n' ? "ntc:10k,3950" : kind == 'l' ? "linear:0..75mV=0..100 A" : "4-20mA:0..10 bar";
            throw new IllegalArgumentException(
                    Texts.quote(text) + " is not a sensor. " + e.getMessage() + " Write it like " + example + ".", e);
        }
    }

    /** Reads a value in a sensor's unit, which may be left out: {@code 80}, {@code 80 °C}, {@code 500 mbar}. */
    public static double value(String text, Sensor sensor) {
        Optional<Unit> electrical = Arrays.stream(Unit.values())
                .filter(unit -> unit.symbol().equals(sensor.unit()))
                .findFirst();
        if (electrical.isPresent()) {
            return Quantity.parse(text, electrical.get());
        }
        // A prefix counts only before the unit: alone, the K of 300 K would be read as kilo.
        String unit = sensor.unit().equals("°C") ? "()°?[Cc]" : "([nuµμmkMG]?)" + Pattern.quote(sensor.unit());
        Matcher parts = Pattern.compile("(" + NUMBER + ")(?:\\h*" + unit + ")?").matcher(text.strip());
        if (text.length() > LONGEST || !parts.matches()) {
            throw new IllegalArgumentException(Texts.quote(text) + " is not a value in " + sensor.unit()
                    + ", the sensor's unit. Write it like 2.5 or 2.5 " + sensor.unit() + ".");
        }
        return number(parts.group(1) + Optional.ofNullable(parts.group(2)).orElse(""));
    }

    private static Sensor ntc(String figures) {
        Matcher parts = match(NTC, figures, "Give its ohms at 25 °C and its beta.");
        return Sensor.ntc(Quantity.parse(parts.group(1), Unit.OHM), number(parts.group(2)));
    }

    private static Sensor loop(String figures) {
        Matcher out = match(OUTPUT, figures, "Give the values at 4 and at 20 mA, and their unit.");
        return Sensor.loop(number(out.group(1)), number(out.group(2)), out.group(3));
    }

    private static Sensor linear(String figures) {
        String needed = "Give two values in V, A or Ohm, then the two that they mean, and their unit.";
        int equals = figures.indexOf('=');
        Matcher in = match(INPUT, figures.substring(0, Math.max(0, equals)), needed);
        Matcher out = match(OUTPUT, figures.substring(equals + 1), needed);
        Quantity to = Quantity.parse(in.group(3) + in.group(4));
        Unit unit = to.unit().orElseThrow(() -> new IllegalArgumentException(needed));
        // In 4..20mA both are milliamperes, but whoever writes 500..2kOhm does not mean 500 kOhm.
        boolean bare = in.group(2).isEmpty();
        double from = Quantity.parse(in.group(1) + (bare ? in.group(4) : in.group(2)), unit);
        if (bare && from > to.value() && from != number(in.group(1))) {
            throw new IllegalArgumentException("Give the first electrical value its own unit.");
        }
        return Sensor.linear(unit, from, to.value(), number(out.group(1)), number(out.group(2)), out.group(3));
    }

    private static Matcher match(Pattern form, String text, String needed) {
        Matcher parts = form.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(needed);
        }
        return parts;
    }

    private static double number(String text) {
        return Quantity.parse(text).value();
    }
}
