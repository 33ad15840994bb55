package org.dmmshield.api;

import java.util.Arrays;

/**
 * Conversions a second on DC, ohms, continuity and diode; AC has one rate, about 9.4. Only the first two reject both 50
 * and 60 Hz hum. All but the default are known from other HY3131 meters and not from this board, so only readings at
 * the default carry an uncertainty.
 */
public enum Rate {
    PER_SECOND_2_5(2.5),
    PER_SECOND_5(5),
    PER_SECOND_10(10),
    PER_SECOND_20(20),
    PER_SECOND_40(40);

    /** The rate of Digilent's library, at which the board was calibrated. */
    public static final Rate DEFAULT = PER_SECOND_2_5;

    private final double perSecond;

    Rate(double perSecond) {
        this.perSecond = perSecond;
    }

    /**
     * Finds a rate by its number, such as {@code 2.5} or {@code 40}.
     *
     * @throws IllegalArgumentException if there is none; the message lists the choices
     */
    public static Rate parse(String text) {
        String number = text.strip().replace(',', '.');
        return Arrays.stream(values())
                .filter(rate ->
                        number.matches("\\d{1,9}(\\.\\d{0,9})?") && Double.parseDouble(number) == rate.perSecond)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + text + "\" is not a rate. The choices are 2.5, 5, 10, 20 and 40 a second."));
    }

    /** Returns the nominal rate. The true one follows the board's crystal. */
    public double perSecond() {
        return perSecond;
    }
}
