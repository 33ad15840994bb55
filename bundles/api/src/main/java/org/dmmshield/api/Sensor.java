package org.dmmshield.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is on the probes, and so what an electrical value stands for. It is an immutable value. A factory throws an
 * {@link IllegalArgumentException} for figures that no sensor has.
 *
 * <pre>{@code
 * Sensor sensor = Sensor.PT100.withLeads(0.4);
 * Reading ohms = meter.read(Measurement.of(sensor.fittingRange()));
 * Result celsius = new Analyzer(Analysis.PLAIN.through(sensor)).accept(ohms).orElseThrow();
 * }</pre>
 */
public final class Sensor {
    /** Platinum by IEC 60751, with 100 Ω at 0 °C; -200 to 850 °C. */
    public static final Sensor PT100 = new Sensor(new PlatinumCurve(100), 0);

    /** Platinum by IEC 60751, with 1000 Ω at 0 °C; -200 to 850 °C. */
    public static final Sensor PT1000 = new Sensor(new PlatinumCurve(1000), 0);

    /** The thermistor of type 44007 that bench meters expect, with 5 kΩ at 25 °C; -55 to 150 °C. */
    public static final Sensor NTC_44007 = new Sensor(new Thermistor44007Curve(), 0);

    private static final double MOST_LEAD_OHMS = 100;

    private final Curve curve;
    private final double leads;

    private Sensor(Curve curve, double leads) {
        this.curve = curve;
        this.leads = leads;
    }

    /** Returns an NTC thermistor by its ohms at 25 °C and its beta in kelvin; -55 to 150 °C. */
    public static Sensor ntc(double r25, double beta) {
        return new Sensor(new ThermistorCurve(r25, beta), 0);
    }

    /** Returns a transmitter on a 4-20 mA loop. */
    public static Sensor loop(double at4mA, double at20mA, String unit) {
        return new Sensor(new LoopCurve(at4mA, at20mA, unit), 0);
    }

    /** Returns the straight line on which {@code inFrom} means {@code outFrom}, and {@code inTo} means {@code outTo}. */
    public static Sensor linear(Unit input, double inFrom, double inTo, double outFrom, double outTo, String unit) {
        return new Sensor(new LinearCurve(input, inFrom, inTo, outFrom, outTo, unit), 0);
    }

    /** Returns this resistive sensor at the end of two leads, which have so many ohms together. */
    public Sensor withLeads(double ohms) {
        if (ohms != 0 && rawUnit() != Unit.OHM) {
            throw new IllegalArgumentException("Leads are compensated only for a resistive sensor, such as pt100.");
        }
        if (!(ohms >= 0 && ohms <= MOST_LEAD_OHMS)) {
            throw new IllegalArgumentException("The two leads together have 0 to 100 Ohm.");
        }
        return new Sensor(curve, Math.abs(ohms));
    }

    /** Returns the ohms that are taken off before the conversion. */
    public double leads() {
        return leads;
    }

    /** Returns the unit of its values, such as {@code °C} or {@code bar}. It may be a user's text. */
    public String unit() {
        return curve.unit();
    }

    /** Returns the unit of what the meter measures. */
    public Unit rawUnit() {
        return fittingRange().unit();
    }

    /** Returns the range to use where the user names none. */
    public Range fittingRange() {
        return curve.fittingRange();
    }

    /** Returns whether a range can read this sensor. A linear map of volts or amperes may be read on AC too. */
    public boolean accepts(Range range) {
        MeterFunction function = range.function();
        if (function.isAc()) {
            return curve instanceof LinearCurve && range.unit() == rawUnit();
        }
        return function == fittingRange().function()
                && !(curve instanceof LoopCurve
                        && range.scales().get(0).fullScale() < curve.sound().high());
    }

    /**
     * Returns the range, if this sensor {@linkplain #accepts accepts} it.
     *
     * @throws IllegalArgumentException if it does not; the message names one that fits
     */
    public Range check(Range range) {
        if (accepts(range)) {
            return range;
        }
        MeterFunction needed = fittingRange().function();
        throw new IllegalArgumentException("The sensor " + this + " needs "
                + (range.function() == needed ? "a scale that holds 21 mA" : "a " + needed + " scale") + ", not "
                + range.name() + ". Leave the scale out, or choose one like "
                + fittingRange().name() + ".");
    }

    /** Returns the value at an electrical value, sound or not, or NaN. {@link SensorReading} also tells a broken sensor. */
    public double valueAt(double raw) {
        return curve.valueAt(raw - leads);
    }

    Curve curve() {
        return curve;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sensor sensor && curve.equals(sensor.curve) && leads == sensor.leads;
    }

    @Override
    public int hashCode() {
        return Objects.hash(curve, leads);
    }

    /** Returns it as users write it, without its leads: {@code pt100}, {@code 4-20mA:0..10 bar}. */
    @Override
    public String toString() {
        return curve.toString();
    }
}
