package org.dmmshield.api.simulation;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.board.Line;

/** Something wrong with the wires between the host and a simulated shield. */
public sealed interface Fault {
    /** A line that stays at one level on the shield, whatever drives it. */
    record Stuck(Line line, boolean high) implements Fault {}

    /** Two lines that have changed places. */
    record Swap(Line one, Line other) implements Fault {
        /** Checks that they are two. */
        public Swap {
            if (one == other) {
                throw new IllegalArgumentException("A swap needs two different wires, not " + one + " twice.");
            }
        }
    }

    /**
     * No 5 V: the HY3131 is dead, and the EEPROM works.
     *
     * @param dataRestsHigh the level of DO while the EEPROM is not selected, which is not known for a real board
     */
    record No5V(boolean dataRestsHigh) implements Fault {}

    /** Seeded bit errors on DO: each sample is inverted with this probability. */
    record Noise(double rate) implements Fault {
        /** Checks that it is a probability. */
        public Noise {
            if (!(rate >= 0 && rate <= 1)) {
                throw new IllegalArgumentException("The rate of bit errors is 0 to 1, as in noise:1e-4.");
            }
        }
    }

    /**
     * Reads {@code stuck:WIRE=0}, {@code stuck:WIRE=1}, {@code swap:WIRE,WIRE}, {@code no-5v} or {@code noise:RATE}, in
     * any letter case.
     *
     * @throws IllegalArgumentException with the cause and the choices
     */
    static Fault parse(String text) {
        Matcher parts = Pattern.compile("STUCK:(?<stuck>\\w{1,20})=(?<level>[01])"
                        + "|SWAP:(?<one>\\w{1,20}), ?(?<other>\\w{1,20})"
                        + "|NOISE:(?<rate>(\\d+\\.?\\d*|\\.\\d+)(E[+-]?\\d{1,3})?)"
                        + "|NO-5V")
                .matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("A fault is stuck:WIRE=0, stuck:WIRE=1, swap:WIRE,WIRE, no-5v or"
                    + " noise:RATE, as in stuck:CLK=0 or noise:1e-4.");
        }
        if (parts.group("stuck") != null) {
            return new Stuck(line(parts.group("stuck")), parts.group("level").equals("1"));
        }
        if (parts.group("one") != null) {
            return new Swap(line(parts.group("one")), line(parts.group("other")));
        }
        return parts.group("rate") != null ? new Noise(Double.parseDouble(parts.group("rate"))) : new No5V(false);
    }

    private static Line line(String name) {
        return Arrays.stream(Line.values())
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        name + " is not a signal wire. The choices are " + Arrays.toString(Line.values()) + "."));
    }
}
