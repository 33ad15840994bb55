package org.dmmshield.api;

/** What a scale measures. The names are the stems of Digilent's scale names. */
public enum MeterFunction {
    VoltageDC(Unit.VOLT),
    VoltageAC(Unit.VOLT),
    CurrentDC(Unit.AMPERE),
    CurrentAC(Unit.AMPERE),
    Resistance(Unit.OHM),
    Continuity(Unit.OHM),
    Diode(Unit.VOLT);

    private final Unit unit;

    MeterFunction(Unit unit) {
        this.unit = unit;
    }

    /** Returns the unit of this function's values. */
    public Unit unit() {
        return unit;
    }

    /** Returns whether values are RMS values without their DC part. */
    public boolean isAc() {
        return this == VoltageAC || this == CurrentAC;
    }
}
