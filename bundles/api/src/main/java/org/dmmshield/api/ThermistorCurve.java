package org.dmmshield.api;

/** An NTC thermistor by its ohms at 25 °C and its beta in kelvin, from -55 to 150 °C. */
record ThermistorCurve(double r25, double beta) implements Curve {
    private static final double ZERO_CELSIUS = 273.15;
    private static final double T25 = ZERO_CELSIUS + 25;

    /** Less could be the leads of a shorted sensor. */
    private static final double FEWEST_OHMS = 10;

    ThermistorCurve {
        if (!(r25 >= 100 && r25 <= 10e6)) {
            throw new IllegalArgumentException("An NTC's R25 is 100 Ohm to 10 MOhm.");
        }
        if (!(beta >= 1000 && beta <= 10_000)) {
            throw new IllegalArgumentException("An NTC's beta is 1000 to 10000.");
        }
    }

    @Override
    public double valueAt(double ohms) {
        double inverse = 1 / T25 + Math.log(ohms / r25) / beta;
        return inverse > 0 ? 1 / inverse - ZERO_CELSIUS : Double.NaN;
    }

    @Override
    public String unit() {
        return CELSIUS;
    }

    /** The span covers four decades, and a scale that held its cold end could not resolve the warm one. */
    @Override
    public Range fittingRange() {
        return AutoRange.ResistanceAuto;
    }

    @Override
    public Span sound() {
        return new Span(Math.max(FEWEST_OHMS, ohmsAt(150)), ohmsAt(-55));
    }

    @Override
    public boolean rises() {
        return false;
    }

    @Override
    public String toString() {
        return "ntc:" + Curve.plain(r25) + "," + Curve.plain(beta);
    }

    private double ohmsAt(double celsius) {
        return r25 * Math.exp(beta * (1 / (celsius + ZERO_CELSIUS) - 1 / T25));
    }
}
