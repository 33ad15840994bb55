package org.dmmshield.api;

import static org.dmmshield.api.MeterFunction.CurrentAC;
import static org.dmmshield.api.MeterFunction.CurrentDC;
import static org.dmmshield.api.MeterFunction.Resistance;
import static org.dmmshield.api.MeterFunction.VoltageAC;
import static org.dmmshield.api.MeterFunction.VoltageDC;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The shield's 27 fixed scales, by Digilent's names, in which {@code M} is mega and {@code m} is milli. */
public enum Scale implements Range {
    Resistance50M(0, Resistance, 50e6),
    Resistance5M(1, Resistance, 5e6),
    Resistance500k(2, Resistance, 500e3),
    Resistance50k(3, Resistance, 50e3),
    Resistance5k(4, Resistance, 5e3),
    Resistance500(5, Resistance, 500),
    Resistance50(6, Resistance, 50),
    VoltageDC50(7, VoltageDC, 50),
    VoltageDC5(8, VoltageDC, 5),
    VoltageDC500m(9, VoltageDC, 500e-3),
    VoltageDC50m(10, VoltageDC, 50e-3),
    VoltageAC30(11, VoltageAC, 30),
    VoltageAC5(12, VoltageAC, 5),
    VoltageAC500m(13, VoltageAC, 500e-3),
    VoltageAC50m(14, VoltageAC, 50e-3),
    CurrentDC5(15, CurrentDC, 5),
    CurrentAC5(16, CurrentAC, 5),
    Continuity(17, MeterFunction.Continuity, 500),
    Diode(18, MeterFunction.Diode, 3),
    CurrentDC500m(19, CurrentDC, 500e-3),
    CurrentDC50m(20, CurrentDC, 50e-3),
    CurrentDC5m(21, CurrentDC, 5e-3),
    CurrentDC500u(22, CurrentDC, 500e-6),
    CurrentAC500m(23, CurrentAC, 500e-3),
    CurrentAC50m(24, CurrentAC, 50e-3),
    CurrentAC5m(25, CurrentAC, 5e-3),
    CurrentAC500u(26, CurrentAC, 500e-6);

    private final int index;
    private final MeterFunction function;
    private final double fullScale;

    Scale(int index, MeterFunction function, double fullScale) {
        this.index = index;
        this.function = function;
        this.fullScale = fullScale;
    }

    /**
     * Finds a scale by its name, in any letter case. {@code VoltageAC50} is another name of {@link #VoltageAC30}.
     *
     * @throws IllegalArgumentException if there is none; the message lists the choices
     */
    public static Scale parse(String name) {
        return Names.find(name, List.of(values()));
    }

    /** As {@link #parse}, but returns nothing for an unknown name. */
    public static Optional<Scale> find(String name) {
        return Names.lookUp(name, List.of(values()));
    }

    /** Returns Digilent's number for this scale, which is also its slot in the EEPROM. */
    public int index() {
        return index;
    }

    @Override
    public MeterFunction function() {
        return function;
    }

    @Override
    public List<Scale> scales() {
        return List.of(this);
    }

    /** Returns the end of the rated range, in {@link #unit()}. */
    public double fullScale() {
        return fullScale;
    }

    /** Returns the jack that this scale measures on. The shield cannot tell which one is in use. */
    public Jack jack() {
        if (unit() != Unit.AMPERE) {
            return Jack.VOLT_OHM;
        }
        return fullScale > 1 ? Jack.AMP : Jack.MILLIAMP;
    }

    /**
     * Returns the accuracy that Digilent states for a calibrated shield, in {@link #unit()}. On AC it holds at 50 and
     * 60 Hz only. None is stated for continuity and diode.
     */
    public OptionalDouble accuracy() {
        return switch (this) {
            case Continuity, Diode -> OptionalDouble.empty();
            case Resistance50, Resistance50M -> OptionalDouble.of(fullScale / 100);
            default -> OptionalDouble.of(fullScale / 1000);
        };
    }
}
