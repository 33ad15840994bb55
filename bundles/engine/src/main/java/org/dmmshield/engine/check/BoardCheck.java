package org.dmmshield.engine.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.api.simulation.Simulation;

/** One run of the check. Its steps run on the caller's thread, with the converter borrowed from the meter. */
public final class BoardCheck implements CheckRun {
    private final CalibrationStore store;
    private final Bus bus;
    private final Access access;
    private final Findings findings;
    private final SimulatedProbes probes = new SimulatedProbes();
    private boolean recorded;

    public BoardCheck(CalibrationStore store, Access access) {
        this.store = store;
        this.access = access;
        bus = store.bus();
        findings = new Findings(bus.shield(), bus.timeline().now());
    }

    @Override
    public Optional<Step> next() {
        return Arrays.stream(Step.values())
                .filter(step -> findings.result(step).isEmpty())
                .findFirst();
    }

    @Override
    public StepResult take(Step step, Progress progress) throws ShieldException, InterruptedException {
        for (Step first : List.of(Step.BACKUP, Step.CHIPS)) {
            if (first.compareTo(step) < 0 && findings.result(first).isEmpty()) {
                take(first, Progress.NONE);
            }
        }
        requireOpen();
        if (findings.obstacle(step).isPresent()) {
            return skip(step);
        }
        Finding finding = attempt(step, progress);
        requireOpen();
        findings.put(step, finding);
        recordIfTelling();
        return findings.result(step).orElseThrow();
    }

    @Override
    public StepResult skip(Step step) {
        boolean open = access.renew();
        findings.skip(step);
        if (open) {
            recordIfTelling();
        }
        return findings.result(step).orElseThrow();
    }

    @Override
    public void connect(Step step, Simulation simulation) {
        // After the run, others would record what was put on the probes.
        if (access.renew()) {
            probes.connect(step, simulation);
        }
    }

    @Override
    public CheckReport report() {
        return findings.report(probes.wereUsed());
    }

    @Override
    public boolean renew() {
        return access.renew();
    }

    @Override
    public void close() {
        probes.putBack();
        access.close();
    }

    /** A check that is given up with nothing found, as a self-test is, must not hide the result of a whole one. */
    private void recordIfTelling() {
        CheckReport report = report();
        recorded |= next().isEmpty() || report.verdict() == Verdict.FAULTY;
        if (recorded) {
            access.record(report);
        }
    }

    private void requireOpen() throws ShieldException {
        if (!access.renew()) {
            throw new ShieldException("The check has ended: it was closed or left alone, or the meter has stopped.");
        }
    }

    private Finding attempt(Step step, Progress progress) throws InterruptedException {
        try (Converter converter = access.borrow()) {
            if (step == Step.BACKUP) {
                return BackedUp.take(store);
            }
            // Before every step, as a wire may have come off since: a relay's wire could even select the EEPROM.
            Diagnosis chips = Diagnosis.of(bus);
            if (step == Step.CHIPS || !chips.passed()) {
                return chips;
            }
            if (step == Step.CLOCK) {
                return ClockTrials.take(bus, progress);
            }
            return step == Step.TIMING
                    ? Timing.take(converter, bus.timeline(), progress)
                    : measure(step, converter, progress);
        } catch (ShieldException e) {
            return new Finding.Failure(String.valueOf(e.getMessage()), List.of());
        }
    }

    private Finding measure(Step step, Converter converter, Progress progress)
            throws ShieldException, InterruptedException {
        Sampler sampler = new Sampler(converter, this::coefficients);
        try {
            return switch (step) {
                case SHORTED ->
                    Shorted.take(
                            sampler,
                            bus.shield().functions(),
                            findings.find(Open.class).map(Open::ohms),
                            progress);
                case OPEN ->
                    new Open(Ohms.take(sampler), findings.find(Shorted.class).flatMap(Shorted::ohms));
                case LINKED -> Shunts.take(sampler, findings.isCleared(Wire.RLD));
                case BATTERY -> Battery.take(sampler, progress);
                default -> throw new IllegalArgumentException(step + " needs no probes");
            };
        } finally {
            converter.disconnect();
        }
    }

    private Coefficients coefficients(Scale scale) {
        return findings.find(BackedUp.class)
                .map(backup -> backup.coefficients(scale))
                .orElse(Coefficients.NONE);
    }
}
