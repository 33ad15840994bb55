package org.dmmshield.support;

/** The help of each {@link MeasuringSetting}, as constants, because a form that is an annotation can use nothing else. */
public final class MeasuringHelp {
    public static final String SENSOR = "Gives values in the unit of a sensor: " + Sensors.EXAMPLES + ".";
    public static final String LEADS =
            "The ohms of both leads of a two-wire resistive sensor together. They are taken off before the conversion.";
    public static final String SCALE = "What to measure; with a sensor, the default gives way to the scale that fits."
            + " Never exceed 50 V DC or 30 V AC, and never measure resistance, continuity or a diode on a live circuit.";
    public static final String AVERAGE =
            "How many conversions make one reading, 1 to 100. One overload among them makes the reading an overload.";
    public static final String RATE = "Conversions a second, except on AC. Only 2.5 and 5 reject both 50 and 60 Hz hum."
            + " Rates above 2.5 are known from other meters with this chip but not from this board, and carry no uncertainty.";
    public static final String NULL =
            "Taken off every value, in the unit of the sensor if there is one. Limits and statistics see what is left.";
    public static final String LOW = "Values below it are LOW. Such as 3.1 V or 4.5k, or in the unit of the sensor.";
    public static final String HIGH = "Values above it are HIGH. Between the limits they PASS.";
    public static final String HYSTERESIS = "How far a value must come back inside a limit before it passes again.";
    public static final String THRESHOLD = "On the continuity scale, the most ohms that count as a connection.";
    public static final String STATISTICS = "One summary for each window, in place of the readings:"
            + " a number of readings such as 100, or a time such as 30s or 1min or 2h.";
    public static final String TOTAL = "Sums every conversion over time in hours, so Ah on current,"
            + " and counts the seconds that had no value.";

    private MeasuringHelp() {}
}
