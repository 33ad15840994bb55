package org.dmmshield.calibration.procedure;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.calibration.Tolerance;
import org.dmmshield.calibration.procedure.Sampler.Average;
import org.dmmshield.support.Display;
import org.dmmshield.support.Guidance;

/** Digilent's formulas from points to coefficients, and the checks that make their result worth having. */
final class Fit {
    /** Points must be this share of full scale apart, or the noise of a point would exceed the accuracy at full scale. */
    private static final double LEAST_SPAN = 0.1;

    /** How far the gains on the two sides of zero may differ: half of the smallest slip that must be found. */
    private static final double WORST_ASYMMETRY = 0.01;

    private final Scale scale;
    private final double zeroReference;
    private final Optional<RoughGain> knownGain;

    Fit(Scale scale, double leadResistance, Calibration board) {
        this.scale = scale;
        this.zeroReference = scale.unit() == Unit.OHM ? leadResistance : 0;
        knownGain = RoughGain.known(scale, board);
    }

    PointResult zero(Average measured) throws CalibrationException {
        return judge(Point.ZERO, zeroReference, measured, roughGain(Point.ZERO, measured.value()));
    }

    void requireSteady(Point point, Average measured) throws CalibrationException {
        requireSteady(measured, roughGain(point, measured.value()));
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

    PointResult point(Point point, double reference, Average measured) throws CalibrationException {
        return judge(point, reference, measured, roughGain(point, measured.value()));
    }

    Coefficients coefficients(Map<Point, PointResult> points, Average atZero) throws CalibrationException {
        PointResult zero = Objects.requireNonNull(points.get(Point.ZERO));
        PointResult high = Objects.requireNonNull(points.get(Point.POSITIVE));
        PointResult low = points.getOrDefault(Point.NEGATIVE, zero);
        RoughGain rough = roughGain(Point.POSITIVE, high.measured());
        // Where the gain had to be guessed, the zero point could not be judged until now.
        judge(Point.ZERO, zeroReference, atZero, rough);
        boolean ac = scale.function().isAc();
        double span = ac
                ? Math.sqrt(high.measured() * high.measured() - zero.measured() * zero.measured())
                : high.measured() - low.measured();
        double gain = (high.reference() - low.reference()) / span;
        // Each point may be within its tolerance, and the line through them still be absurd.
        double widest = 1 + 2 * rough.dispersion();
        if (!(gain > rough.factor() / widest && gain < rough.factor() * widest)) {
            throw new CalibrationException("The points are too close together for a meaningful fit: they differ by "
                    + show(Double.isNaN(span) ? 0 : span * rough.factor()) + " as measured, but by "
                    + show(high.reference() - low.reference())
                    + " as given. Check the connections, and use larger references.");
        }
        if (points.containsKey(Point.NEGATIVE)) {
            requireLine(zero, high, low);
        }
        float mult = (float) (gain - 1);
        return new Coefficients(
                mult, (float) (ac ? zero.measured() : (zero.reference() - zero.measured()) * (1.0 + mult)));
    }

    static String name(Point point) {
        return point.name().toLowerCase(Locale.ROOT);
    }

    /** Three points overdetermine a line, so on DC a mistyped reference shows, as a share of itself. */
    private static void requireLine(PointResult zero, PointResult high, PointResult low) throws CalibrationException {
        double above = high.reference() / (high.measured() - zero.measured());
        double below = low.reference() / (low.measured() - zero.measured());
        double asymmetry = Math.abs(above / below - 1);
        if (asymmetry > WORST_ASYMMETRY) {
            throw new CalibrationException(String.format(
                    Locale.ROOT,
                    "The points do not lie on a line: the positive and the negative one contradict each other by %.1f %%,"
                            + " where %.0f %% is allowed. Check the references, and take the wrong point again.",
                    100 * asymmetry,
                    100 * WORST_ASYMMETRY));
        }
    }

    private PointResult judge(Point point, double reference, Average measured, RoughGain rough)
            throws CalibrationException {
        requireSteady(measured, rough);
        double value = measured.value() * rough.factor();
        if (point != Point.ZERO && reference * value < 0 && Math.abs(value) > LEAST_SPAN * scale.fullScale() / 2) {
            throw new CalibrationException(
                    "The meter reads " + show(value) + ", the wrong sign for " + show(reference) + ". Swap the leads.");
        }
        // Digilent's library judges the 30 V scale against 50 V.
        double dispersion = (value - reference) / (scale == Scale.VoltageAC30 ? 50 : scale.fullScale());
        if (Math.abs(dispersion) > rough.dispersion()) {
            throw new CalibrationException(String.format(
                    Locale.ROOT,
                    "The meter reads %s, too far from the reference %s: a dispersion of %.0f %%, where %.0f %% is allowed.",
                    show(value),
                    show(reference),
                    100 * Math.abs(dispersion),
                    100 * rough.dispersion()));
        }
        return new PointResult(point, reference, measured.value(), dispersion);
    }

    private void requireSteady(Average measured, RoughGain rough) throws CalibrationException {
        double spread = measured.spread() * rough.factor();
        if (spread > Tolerance.of(scale)) {
            throw new CalibrationException("The input is unsteady: it moved by " + show(spread) + ", where "
                    + show(Tolerance.of(scale)) + " is allowed. Let it settle, and check the contacts.");
        }
    }

    private RoughGain roughGain(Point point, double measured) {
        return knownGain.orElseGet(() -> RoughGain.guess(point, measured));
    }

    private String show(double value) {
        return Display.value(value, scale);
    }
}
