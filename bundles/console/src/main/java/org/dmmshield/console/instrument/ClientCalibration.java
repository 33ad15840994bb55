package org.dmmshield.console.instrument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.GainChange;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.api.calibration.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One client's way to the calibration: everything that changes it passes here, and only while it is unlocked. The first
 * point of a scale starts a run, and the last one finishes it.
 */
public final class ClientCalibration {
    /**
     * An accepted point.
     *
     * @param coefficients the new ones, now in use, if this was the scale's last point
     * @param warnings of a gain that is far from the factory's
     */
    public record Taken(Scale scale, PointResult point, Optional<Coefficients> coefficients, List<String> warnings) {}

    private interface Step<T> {
        T on(CalibrationRun run) throws CommandRefusal, ShieldException, CalibrationException, InterruptedException;
    }

    private final Instrument instrument;
    private final CalibrationAccess gate;
    private final Hold hold;
    private volatile Caller caller = Caller.UNNAMED;
    private volatile boolean unlocked;
    private volatile @Nullable CalibrationRun run;

    ClientCalibration(Instrument instrument, CalibrationAccess gate) {
        this.instrument = instrument;
        this.gate = gate;
        hold = new Hold(instrument);
        unlocked = gate.isOpen();
    }

    /** Says who sends the commands that follow, and in which language. */
    public void actFor(Caller sender, String language) {
        caller = new Caller(sender.via() + "/" + language, sender.name(), sender.address());
    }

    public boolean isUnlocked() {
        return unlocked;
    }

    public void unlock(String code) throws CommandRefusal {
        try {
            gate.admit(code);
        } catch (CommandRefusal e) {
            throw logged("unlock", e);
        }
        unlocked = true;
    }

    public void lock() {
        unlocked = false;
        release();
    }

    public void requireUnlocked() throws CommandRefusal {
        if (!unlocked) {
            String reason = "Calibration is locked. Send CAL:SEC:STAT OFF,<code> on this connection first.";
            throw logged("change", new CommandRefusal(ErrorCode.PROTECTED, reason));
        }
    }

    /** Returns the store, for changing it. */
    public CalibrationStore store() throws CommandRefusal {
        requireUnlocked();
        return instrument.store().by(caller);
    }

    /** Writes a refusal to the audit log, and returns it. */
    public CommandRefusal logged(String action, CommandRefusal refusal) {
        instrument
                .shields()
                .find(CalibrationStore.class, instrument.name())
                .ifPresent(store -> store.by(caller).logRefusal(action, refusal.reason()));
        return refusal;
    }

    /** Puts coefficients to use, and returns a warning if their gain is far from the factory's. */
    public List<String> apply(Scale scale, Coefficients coefficients) throws CommandRefusal, ShieldException {
        store().apply(Map.of(scale, coefficients));
        return gainWarnings(scale, coefficients);
    }

    /** Keeps the meter from everybody else, whatever becomes of runs, until {@link #release} or the time-out. */
    public synchronized void hold() throws CommandRefusal, ShieldException, InterruptedException {
        requireUnlocked();
        if (!hold.renew()) {
            if (run != null) {
                throw new CommandRefusal(
                        ErrorCode.CONFLICT, "A hold begins before the first point. Send CAL:ABOR first.");
            }
            hold.take();
        }
    }

    public boolean isHolding() {
        return hold.renew();
    }

    /** Ends any run and any hold. Any thread may call it. */
    public void release() {
        abandon();
        hold.release();
    }

    /** Returns the scale that a point would be taken on. A run keeps its own, whatever other clients select. */
    public Scale scale() throws CommandRefusal {
        CalibrationRun open = run;
        if (open != null) {
            return open.scale();
        }
        if (instrument.setup().range() instanceof Scale fixed) {
            return fixed;
        }
        throw new CommandRefusal(ErrorCode.CONFLICT, "Calibration needs a fixed scale. Select one first.");
    }

    public Taken takeZero() throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return step(open -> taken(open, open.takeZero(Progress.NONE)));
    }

    public Taken take(Point point, double reference)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return step(open -> taken(open, open.take(point, reference, open.scale().unit(), Progress.NONE)));
    }

    public double measure(Point point)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return step(open -> open.measure(point, Progress.NONE));
    }

    public Taken reference(Point point, double reference)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        return step(open ->
                taken(open, open.reference(point, reference, open.scale().unit())));
    }

    /** Says what an unfinished run still needs. */
    public synchronized Optional<String> unfinished() {
        return Optional.ofNullable(run)
                .map(open -> "The calibration of " + open.scale() + " is not finished. Points missing: "
                        + open.missing().stream().map(Point::name).collect(Collectors.joining(", ")) + ".");
    }

    /** Forgets the points of an unfinished run, and gives the meter back unless it is held. Any thread may call it. */
    public void abandon() {
        CalibrationRun open = run;
        run = null;
        if (open != null) {
            open.close();
        }
    }

    /** Abandons a run on any other range. */
    void moveTo(Range range) {
        CalibrationRun open = run;
        if (open != null && open.scale() != range) {
            abandon();
        }
    }

    /** Reads through the run or the hold, if one has the meter. */
    synchronized Optional<Reading> read(Measurement measurement) throws InterruptedException {
        CalibrationRun open = run;
        try {
            return open == null ? hold.read(measurement) : Optional.of(open.read(measurement));
        } catch (CalibrationException ended) {
            // The next point reports that.
            return Optional.empty();
        }
    }

    private synchronized <T> T step(Step<T> step)
            throws CommandRefusal, ShieldException, CalibrationException, InterruptedException {
        requireUnlocked();
        CalibrationRun earlier = run;
        CalibrationRun open = earlier != null ? earlier : hold.start(scale());
        run = open;
        boolean hasPoints = earlier != null;
        try {
            T result = step.on(open);
            hasPoints = true;
            return result;
        } finally {
            // A refused first point must not keep other users from the meter.
            if (!hasPoints || !open.renew()) {
                abandon();
            }
        }
    }

    private Taken taken(CalibrationRun open, PointResult point)
            throws CommandRefusal, ShieldException, CalibrationException {
        if (!open.missing().isEmpty()) {
            return new Taken(open.scale(), point, Optional.empty(), List.of());
        }
        Coefficients fitted = open.finish().after();
        return new Taken(open.scale(), point, Optional.of(fitted), gainWarnings(open.scale(), fitted));
    }

    private List<String> gainWarnings(Scale scale, Coefficients coefficients) throws CommandRefusal, ShieldException {
        return instrument.store().gainChanges(Map.of(scale, coefficients)).stream()
                .map(GainChange::sentence)
                .toList();
    }
}
