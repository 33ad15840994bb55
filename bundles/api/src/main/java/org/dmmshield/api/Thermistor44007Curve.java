package org.dmmshield.api;

/** The 5 kΩ thermistor of bench meters, by the Steinhart-Hart equation. A single beta is degrees off at its ends. */
record Thermistor44007Curve() implements Curve {
    private static final double A = 1.285e-3;
    private static final double B = 2.362e-4;
    private static final double C = 9.285e-8;
    private static final double ZERO_CELSIUS = 273.15;

    /** From 150 down to -55 °C. */
    private static final Span SOUND = new Span(92.6, 482_000);

    @Override
    public double valueAt(double ohms) {
        double log = Math.log(ohms);
        double inverse = A + B * log + C * log * log * log;
        return inverse > 0 ? 1 / inverse - ZERO_CELSIUS : Double.NaN;
    }

    @Override
    public String unit() {
        return CELSIUS;
    }

    @Override
    public Range fittingRange() {
        return AutoRange.ResistanceAuto;
    }

    @Override
    public Span sound() {
        return SOUND;
    }

    @Override
    public boolean rises() {
        return false;
    }

    @Override
    public String toString() {
        return "44007";
    }
}
