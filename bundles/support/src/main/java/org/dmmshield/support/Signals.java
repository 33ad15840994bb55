package org.dmmshield.support;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;

/** What people put on a simulated shield's probes, as they type it. */
public final class Signals {
    /** The plus of an exponent is not the one that adds the ripple. */
    private static final Pattern RIPPLE = Pattern.compile("(?i)(.*[^e\\s])\\s*\\+\\s*(.+?)\\s*rms");

    private static final int LONGEST = 140;

    private Signals() {}

    /**
     * Reads {@code open}, a value such as {@code 3.3V}, or a DC level with AC on top, such as {@code 5V+20mVrms}.
     *
     * @param usual the unit of a value that names none; if it is empty, the text must name one
     * @throws IllegalArgumentException with the cause and the choices
     */
    public static Signal parse(String text, Optional<Unit> usual) {
        if (text.strip().equalsIgnoreCase("open")) {
            return Signal.OPEN;
        }
        Matcher parts = RIPPLE.matcher(text.strip());
        if (text.length() > LONGEST || !parts.matches()) {
            Quantity level = Quantity.parse(text);
            Unit unit = unit(level.unit().or(() -> usual));
            if (unit == Unit.OHM && level.value() < 0) {
                throw new IllegalArgumentException(Texts.quote(text) + " is negative, which a resistance cannot be.");
            }
            return Signal.constant(level.value(), unit);
        }
        Quantity level = Quantity.parse(parts.group(1));
        Quantity ripple = Quantity.parse(parts.group(2));
        Unit unit = unit(level.unit().or(ripple::unit).or(() -> usual));
        if (unit == Unit.OHM || ripple.unit().orElse(unit) != unit || ripple.value() < 0) {
            throw new IllegalArgumentException(Texts.quote(text)
                    + " is no level with AC on top. Give volts twice or amperes twice, as in 5V+20mVrms.");
        }
        return Signal.withRipple(level.value(), ripple.value(), unit);
    }

    /** Returns whether a text has the form of a DC level with AC on top. */
    public static boolean hasRipple(String text) {
        return text.length() <= LONGEST && RIPPLE.matcher(text.strip()).matches();
    }

    private static Unit unit(Optional<Unit> known) {
        return known.orElseThrow(() -> new IllegalArgumentException("give its unit, as in 3.3 V, 120 mA or 4.7 kOhm."));
    }
}
