package org.dmmshield.api;

/** A platinum thermometer by IEC 60751, from -200 to 850 °C, with {@code nominal} ohms at 0 °C. */
record PlatinumCurve(int nominal) implements Curve {
    private static final double A = 3.9083e-3;
    private static final double B = -5.775e-7;
    private static final double C = -4.183e-12;

    /** The quadratic is 2.4 °C off at worst, and each step squares the error. */
    private static final int NEWTON_STEPS = 4;

    @Override
    public double valueAt(double ohms) {
        double rise = ohms / nominal - 1;
        double t = 2 * rise / (A + Math.sqrt(A * A + 4 * B * rise));
        // Below 0 °C the standard adds a term of the fourth order.
        for (int step = 0; rise < 0 && step < NEWTON_STEPS; step++) {
            double excess = A * t + B * t * t + C * (t - 100) * t * t * t - rise;
            t -= excess / (A + 2 * B * t + C * (4 * t - 300) * t * t);
        }
        return t;
    }

    @Override
    public String unit() {
        return CELSIUS;
    }

    @Override
    public Range fittingRange() {
        return sound().high() < Scale.Resistance500.fullScale() ? Scale.Resistance500 : Scale.Resistance5k;
    }

    /** The ends of the standard's table, 18.52 and 390.48 Ω, with its rounding. */
    @Override
    public Span sound() {
        return new Span(0.18515 * nominal, 3.90485 * nominal);
    }

    @Override
    public boolean rises() {
        return true;
    }

    @Override
    public String toString() {
        return "pt" + nominal;
    }
}
