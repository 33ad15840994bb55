package org.dmmshield.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** The straight line through two points, as of a shunt or a clamp. */
record LinearCurve(Unit input, double inFrom, double inTo, double outFrom, double outTo, String unit) implements Curve {
    LinearCurve {
        Curve.checkOutput(outFrom, outTo, unit);
        if (!(Math.abs(inTo - inFrom) >= 1e-9)) {
            throw new IllegalArgumentException("The two electrical values must differ.");
        }
        if (input == Unit.OHM && Math.min(inFrom, inTo) < 0) {
            throw new IllegalArgumentException("A resistance cannot be negative.");
        }
        if (finestScale(input, inFrom, inTo).isEmpty()) {
            throw new IllegalArgumentException("The shield measures up to 50 V, 5 A and 50 MOhm.");
        }
    }

    @Override
    public double valueAt(double electrical) {
        return outFrom + (electrical - inFrom) / (inTo - inFrom) * (outTo - outFrom);
    }

    @Override
    public Range fittingRange() {
        return finestScale(input, inFrom, inTo).orElseThrow();
    }

    @Override
    public Span sound() {
        return Span.ALL;
    }

    /** A shunt works on past its two points, and backwards. A resistive sender has nothing beyond its ends. */
    @Override
    public Span rated() {
        return input == Unit.OHM ? new Span(Math.min(inFrom, inTo), Math.max(inFrom, inTo)) : Span.ALL;
    }

    @Override
    public boolean rises() {
        return (outTo > outFrom) == (inTo > inFrom);
    }

    @Override
    public String toString() {
        return "linear:" + Curve.plain(inFrom) + ".." + Curve.plain(inTo) + input.symbol() + "=" + Curve.plain(outFrom)
                + ".." + Curve.plain(outTo) + " " + unit;
    }

    private static Optional<Scale> finestScale(Unit input, double from, double to) {
        MeterFunction function =
                switch (input) {
                    case VOLT -> MeterFunction.VoltageDC;
                    case AMPERE -> MeterFunction.CurrentDC;
                    case OHM -> MeterFunction.Resistance;
                };
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.function() == function)
                .filter(scale -> scale.fullScale() >= Math.max(Math.abs(from), Math.abs(to)))
                .min(Comparator.comparingDouble(Scale::fullScale));
    }
}
