package org.dmmshield.api;

/** A transmitter on a 4-20 mA loop, with the signal levels of NAMUR NE 43. */
record LoopCurve(double at4mA, double at20mA, String unit) implements Curve {
    LoopCurve {
        Curve.checkOutput(at4mA, at20mA, unit);
    }

    @Override
    public double valueAt(double amperes) {
        return at4mA + (amperes - 4e-3) / 16e-3 * (at20mA - at4mA);
    }

    @Override
    public Range fittingRange() {
        return Scale.CurrentDC50m;
    }

    @Override
    public Span sound() {
        return new Span(3.6e-3, 21e-3);
    }

    @Override
    public Span rated() {
        return new Span(3.8e-3, 20.5e-3);
    }

    @Override
    public boolean rises() {
        return at20mA > at4mA;
    }

    @Override
    public String toString() {
        return "4-20mA:" + Curve.plain(at4mA) + ".." + Curve.plain(at20mA) + " " + unit;
    }
}
