package org.dmmshield.engine;

import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.support.Correction;

/**
 * What one conversion says.
 *
 * @param value of an overload or an open input, only the sign counts
 */
record Sample(Status status, double value) {
    /** A change below this share of full scale is a quarter of the best stated accuracy, whatever caused it. */
    static final double HARMLESS_CHANGE = 0.00025;

    private static final long SATURATED = 0x7FFFFE;

    /** The RMS converter has no overload code, so overload is judged from the value. */
    private static final double AC_OVERLOAD = 1.2;

    /** How far below zero an offset can take a resistance or a diode drop, as a share of full scale. */
    private static final double LOWEST_PASSIVE = 0.01;

    static Sample of(Conversion conversion, boolean calibrated) {
        Scale scale = conversion.scale();
        long counts = conversion.counts();
        boolean opens = scale == Scale.Continuity || scale == Scale.Diode;
        if (isSaturated(scale, counts)) {
            return new Sample(opens ? Status.OPEN : Status.OVERLOAD, (double) counts);
        }
        double value = Correction.apply(
                scale,
                calibrated ? conversion.calibration().coefficients(scale) : Coefficients.NONE,
                linear(scale, counts));
        if (scale.function().isAc()
                && (Math.abs(value) > AC_OVERLOAD * scale.fullScale() || AcHeadroom.clips(conversion))) {
            return new Sample(Status.OVERLOAD, value);
        }
        // A board's diode gain may be far from 1, and calibrating it then needs raw values far above 3 V.
        if (scale == Scale.Diode && calibrated && value > scale.fullScale()) {
            return new Sample(Status.OPEN, value);
        }
        return new Sample(isRated(scale, value) ? Status.OK : Status.OVER_RANGE, value);
    }

    /** A voltage on the probes can drive ohms or a diode drop below zero, where their range does not reach. */
    private static boolean isRated(Scale scale, double value) {
        boolean passive = scale == Scale.Diode || scale.unit() == Unit.OHM;
        return value <= scale.fullScale() && value >= -scale.fullScale() * (passive ? LOWEST_PASSIVE : 1);
    }

    static boolean isSaturated(Scale scale, long counts) {
        return !scale.function().isAc() && Math.abs(counts) >= SATURATED;
    }

    /** Returns how far two results are apart, as a share of full scale. */
    static double distance(Scale scale, long counts, long other) {
        return Math.abs(linear(scale, counts) - linear(scale, other)) / scale.fullScale();
    }

    static boolean isClose(Scale scale, long counts, long other) {
        return distance(scale, counts, other) <= HARMLESS_CHANGE;
    }

    /** Returns the value before any correction. */
    static double linear(Scale scale, long counts) {
        return ScaleTable.of(scale).factor() * (scale.function().isAc() ? Math.sqrt((double) counts) : (double) counts);
    }
}
