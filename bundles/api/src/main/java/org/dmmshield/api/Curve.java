package org.dmmshield.api;

import java.math.BigDecimal;

/** One kind of sensor: how its value follows from the electrical one. {@code toString} gives it as users write it. */
sealed interface Curve permits PlatinumCurve, ThermistorCurve, Thermistor44007Curve, LoopCurve, LinearCurve {
    String CELSIUS = "°C";

    /** Electrical values from one to another, both included. */
    record Span(double low, double high) {
        static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns the sensor's value, or NaN where the formula has none. */
    double valueAt(double electrical);

    String unit();

    Range fittingRange();

    /** Returns what a sound sensor can give. Outside it, there is no value. */
    Span sound();

    /** Returns the part of {@link #sound()} in which a value can be trusted. */
    default Span rated() {
        return sound();
    }

    /** Returns whether the sensor's value rises with the electrical one. */
    boolean rises();

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Checks the far side of a straight line. */
    static void checkOutput(double from, double to, String unit) {
        if (!(Math.abs(from) <= 1e9 && Math.abs(to) <= 1e9) || from == to) {
            throw new IllegalArgumentException("The sensor's two values must differ, and be -1e9 to 1e9.");
        }
        if (!unit.matches("[^\\p{C}\\p{Z}]{1,16}")) {
            throw new IllegalArgumentException("The sensor's unit is 1 to 16 characters, without spaces.");
        }
    }
}
