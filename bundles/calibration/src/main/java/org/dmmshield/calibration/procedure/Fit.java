package org.dmmshield.calibration.procedure;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.support.Correction;
import org.dmmshield.support.Display;
import org.dmmshield.support.Guidance;

/** Digilent's formulas from points to coefficients, and the checks that make their result worth having. */
final class Fit {
    /** Points must be this share of full scale apart, or the noise of a point would exceed the accuracy at full scale. */
    private static final double LEAST_SPAN = 0.1;

    /** Five times the stated accuracy, as a share of full scale. */
    private static final double WORST_FIT = 0.005;

    private final Scale scale;
    private final double zeroReference;

    Fit(Scale scale, double leadResistance) {
        this.scale = scale;
        this.zeroReference = scale.unit() == Unit.OHM ? leadResistance : 0;
    }

    PointResult zero(double measured) throws CalibrationException {
        return near(Point.ZERO, zeroReference, measured);
    }

    /** Checks what can be checked of a reference before anything is measured. */
    void checkReference(Point point, double reference, Unit unit) throws CalibrationException {
        if (unit != scale.unit()) {
            throw new CalibrationException("The reference is in " + unit.symbol() + ", but " + scale + " measures "
                    + scale.unit().symbol() + ".");
        }
        if (!Double.isFinite(reference)) {
            throw new CalibrationException("The reference is not a finite number.");
        }
        if (point == Point.POSITIVE ? reference < 0 : reference > 0) {
            throw new CalibrationException(
                    "The reference " + show(reference) + " has the wrong sign for the " + name(point) + " point.");
        }
        if (Math.abs(reference - zeroReference) < LEAST_SPAN * scale.fullScale()) {
            throw new CalibrationException("The reference " + show(reference)
                    + " is too close to the zero point for a meaningful fit. Use about "
                    + show(Guidance.suggestion(scale, Point.POSITIVE))
                    + ".");
        }
    }

    PointResult point(Point point, double reference, double measured) throws CalibrationException {
        if (reference * measured < 0 && Math.abs(measured) > LEAST_SPAN * scale.fullScale() / 2) {
            throw new CalibrationException("The meter reads " + show(measured) + ", the wrong sign for "
                    + show(reference) + ". Swap the leads.");
        }
        return near(point, reference, measured);
    }

    Coefficients coefficients(Map<Point, PointResult> points) throws CalibrationException {
        PointResult zero = Objects.requireNonNull(points.get(Point.ZERO));
        PointResult high = Objects.requireNonNull(points.get(Point.POSITIVE));
        PointResult low = points.getOrDefault(Point.NEGATIVE, zero);
        boolean ac = scale.function().isAc();
        double span = ac
                ? Math.sqrt(high.measured() * high.measured() - zero.measured() * zero.measured())
                : high.measured() - low.measured();
        double gain = (high.reference() - low.reference()) / span;
        // Each point may be within its tolerance, and the line through them still be absurd.
        double widest = 1 + 2 * maxDispersion();
        if (!(gain > 1 / widest && gain < widest)) {
            throw new CalibrationException("The points are too close together for a meaningful fit: they differ by "
                    + show(Double.isNaN(span) ? 0 : span) + " as measured, but by "
                    + show(high.reference() - low.reference())
                    + " as given. Check the connections, and use larger references.");
        }
        float mult = (float) (gain - 1);
        Coefficients fitted = new Coefficients(
                mult, (float) (ac ? zero.measured() : (zero.reference() - zero.measured()) * (1.0 + mult)));
        // Three points overdetermine a line, so on DC a mistyped reference shows.
        double miss = Math.abs(Correction.reapply(scale, fitted, high.measured()) - high.reference());
        if (miss > WORST_FIT * scale.fullScale()) {
            throw new CalibrationException("The points do not lie on a line: the positive one would still be off by "
                    + show(miss) + ". Check the references, and take the wrong point again.");
        }
        return fitted;
    }

    static String name(Point point) {
        return point.name().toLowerCase(Locale.ROOT);
    }

    private PointResult near(Point point, double reference, double measured) throws CalibrationException {
        // Digilent's library judges the 30 V scale against 50 V.
        double dispersion = (measured - reference) / (scale == Scale.VoltageAC30 ? 50 : scale.fullScale());
        if (Math.abs(dispersion) > maxDispersion()) {
            throw new CalibrationException(String.format(
                    Locale.ROOT,
                    "The meter reads %s, too far from the reference %s: a dispersion of %.0f %%, where %.0f %% is allowed.",
                    show(measured),
                    show(reference),
                    100 * Math.abs(dispersion),
                    100 * maxDispersion()));
        }
        return new PointResult(point, reference, measured, dispersion);
    }

    private double maxDispersion() {
        return scale == Scale.Continuity ? 0.5 : 0.2;
    }

    private String show(double value) {
        return Display.value(value, scale);
    }
}
