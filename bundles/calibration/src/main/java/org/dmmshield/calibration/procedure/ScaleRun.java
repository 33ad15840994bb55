package org.dmmshield.calibration.procedure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.calibration.procedure.Sampler.Average;
import org.dmmshield.support.Correction;

/** The points of one scale, collected while the meter is reserved. */
final class ScaleRun implements CalibrationRun {
    private final Scale scale;
    private final Reservation meter;
    private final Runnable whenEnded;
    private final CalibrationStore store;
    private final Optional<String> serial;
    private final Fit fit;
    private final Map<Point, Average> measured = new EnumMap<>(Point.class);
    private final Map<Point, PointResult> accepted = new EnumMap<>(Point.class);
    private volatile boolean ended;

    ScaleRun(Scale scale, Reservation meter, Runnable whenEnded, CalibrationStore store, Calibration board) {
        this.scale = scale;
        this.meter = meter;
        this.whenEnded = whenEnded;
        this.store = store;
        serial = board.serial();
        fit = new Fit(scale, store.bus().shield().leadResistance(), board);
    }

    @Override
    public Scale scale() {
        return scale;
    }

    @Override
    public List<PointResult> accepted() {
        return List.copyOf(accepted.values());
    }

    @Override
    public List<Point> missing() {
        return Point.of(scale).stream()
                .filter(point -> !accepted.containsKey(point))
                .toList();
    }

    @Override
    public PointResult takeZero(Progress progress) throws ShieldException, CalibrationException, InterruptedException {
        requireRunning();
        Average average = Sampler.average(meter, scale, serial, progress);
        return accept(fit.zero(average), average);
    }

    @Override
    public PointResult take(Point point, double reference, Unit unit, Progress progress)
            throws ShieldException, CalibrationException, InterruptedException {
        requireReferenced(point);
        fit.checkReference(point, reference, unit);
        Average average = Sampler.average(meter, scale, serial, progress);
        return accept(fit.point(point, reference, average), average);
    }

    @Override
    public double measure(Point point, Progress progress)
            throws ShieldException, CalibrationException, InterruptedException {
        requireReferenced(point);
        Average average = Sampler.average(meter, scale, serial, progress);
        fit.requireSteady(point, average);
        measured.put(point, average);
        // An earlier reference belongs to an earlier input.
        accepted.remove(point);
        return average.value();
    }

    @Override
    public PointResult reference(Point point, double reference, Unit unit) throws CalibrationException {
        requireReferenced(point);
        Average average = measured.get(point);
        if (average == null) {
            throw new CalibrationException("The " + Fit.name(point) + " point has not been measured yet.");
        }
        fit.checkReference(point, reference, unit);
        return accept(fit.point(point, reference, average), average);
    }

    @Override
    public Reading read(Measurement measurement) throws CalibrationException, InterruptedException {
        requireRunning();
        return Sampler.one(meter, measurement);
    }

    @Override
    public CalibrationReport finish() throws ShieldException, CalibrationException {
        requireRunning();
        if (!missing().isEmpty()) {
            throw new CalibrationException(
                    "Points are missing: " + missing().stream().map(Fit::name).collect(Collectors.joining(", ")) + ".");
        }
        Coefficients after = fit.coefficients(accepted, Objects.requireNonNull(measured.get(Point.ZERO)));
        Calibration found = store.refresh();
        Sampler.requireSameBoard(serial, found.serial());
        Coefficients before = found.coefficients(scale);
        List<CalibrationReport.Row> rows = accepted.values().stream()
                .map(result -> new CalibrationReport.Row(
                        result.point(),
                        result.reference(),
                        Correction.reapply(scale, before, result.measured()),
                        Correction.reapply(scale, after, result.measured())))
                .toList();
        CalibrationReport report =
                new CalibrationReport(store.bus().timeline().now(), serial, scale, before, after, rows);
        store.applyRun(report);
        close();
        return report;
    }

    @Override
    public boolean renew() {
        return !ended && meter.renew();
    }

    @Override
    public void close() {
        ended = true;
        whenEnded.run();
    }

    private PointResult accept(PointResult result, Average average) {
        measured.put(result.point(), average);
        accepted.put(result.point(), result);
        return result;
    }

    private void requireReferenced(Point point) throws CalibrationException {
        requireRunning();
        if (point == Point.ZERO) {
            throw new CalibrationException("The zero point takes no reference.");
        }
        if (!Point.of(scale).contains(point)) {
            throw new CalibrationException(scale + " has no " + Fit.name(point) + " point.");
        }
    }

    private void requireRunning() throws CalibrationException {
        if (!renew()) {
            throw new CalibrationException(
                    "This run has ended: it was finished, its meter stopped, or it was left alone for "
                            + Calibrator.TIME_OUT.toMinutes() + " minutes. Start again.");
        }
    }
}
