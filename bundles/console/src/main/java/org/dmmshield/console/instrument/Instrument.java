package org.dmmshield.console.instrument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.analysis.Verdict;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.support.SystemTimeline;

/** One shield as a bench meter: the settings, readings and status that all of its clients share. */
public final class Instrument {
    private final String name;
    private final ConsoleShields shields;
    private final StatusModel status = new StatusModel();
    private final Map<MeterFunction, Scale> lastScales = new ConcurrentHashMap<>();
    private final Acquisitions acquisitions = new Acquisitions(status);
    private final InertSettings inert = new InertSettings();
    private Setup setup = Setup.DEFAULT;
    private Calculations calculations = new Calculations();
    private Triggering triggering = Triggering.DEFAULT;

    public Instrument(String name, ConsoleShields shields) {
        this.name = name;
        this.shields = shields;
    }

    public String name() {
        return name;
    }

    public CalibrationStore store() throws CommandRefusal {
        return shields.get(CalibrationStore.class, name);
    }

    public Checker checker() throws CommandRefusal {
        return shields.get(Checker.class, name);
    }

    public Optional<Simulation> simulation() {
        return shields.find(Simulation.class, name);
    }

    /** Returns the board's serial number, if it can be had. Once it is known, this touches no bus and never waits. */
    public Optional<String> serial() {
        try {
            return store().current().serial();
        } catch (CommandRefusal | ShieldException e) {
            return Optional.empty();
        }
    }

    public synchronized Setup setup() {
        return setup;
    }

    public synchronized Calculations calculations() {
        return calculations;
    }

    /** Returns a function's fixed scale; on an automatic range, the one that read last, or else the least sensitive. */
    public Scale scale(MeterFunction function) {
        List<Scale> choices = setup().range(function).scales();
        return Optional.ofNullable(lastScales.get(function))
                .filter(choices::contains)
                .orElse(choices.get(0));
    }

    public InertSettings inert() {
        return inert;
    }

    public Acquisitions acquisitions() {
        return acquisitions;
    }

    public synchronized Triggering triggering() {
        return triggering;
    }

    public synchronized void changeTriggering(Client client, UnaryOperator<Triggering> change) {
        triggering = change.apply(triggering);
        acquisitions.outdate(client);
    }

    public void requireAllowed(MeterFunction function) throws CommandRefusal {
        Optional<String> refusal = store().bus().shield().refusal(function);
        if (refusal.isPresent()) {
            throw new CommandRefusal(ErrorCode.CONFLICT, refusal.get());
        }
    }

    /** Starts readings that go on when the client has left. */
    public synchronized void initiate(Client client) throws CommandRefusal {
        triggering.requirePossible(setup);
        acquisitions.initiate(client, new Acquisition(client, setup, triggering, calculations));
    }

    /** Starts readings for a client that waits for them. No other client's change of settings affects them. */
    public synchronized Acquisition read(Client client) throws CommandRefusal {
        triggering.requirePossible(setup);
        triggering.requireAnswerable(setup);
        Acquisition acquisition = new Acquisition(client, setup, triggering, calculations);
        acquisitions.start(client, acquisition);
        return acquisition;
    }

    /** Stops the readings of every client. */
    public void abort() {
        acquisitions.close();
    }

    /** Sets the questionable register from a reading that is no fault. */
    public void note(Reading reading, Verdict verdict) {
        reading.scale().ifPresent(scale -> lastScales.put(scale.function(), scale));
        status.note(reading, verdict);
    }

    StatusModel status() {
        return status;
    }

    Timeline timeline() {
        return shields.find(CalibrationStore.class, name)
                .map(store -> store.bus().timeline())
                .orElseGet(SystemTimeline::new);
    }

    ConsoleShields shields() {
        return shields;
    }

    /** Changes the settings, and returns the range if that is now another. */
    synchronized Optional<Range> change(Client client, UnaryOperator<Setup> change) {
        Setup before = setup;
        setup = change.apply(before);
        acquisitions.outdate(client);
        if (!setup.measuresSameAs(before)) {
            calculations = calculations.renewed();
        }
        Optional<Range> other = Optional.of(setup.range()).filter(range -> range != before.range());
        other.ifPresent(this::moveSimulatedLead);
        return other;
    }

    /** Selects a range for plain single readings at the default rate, and then changes the details. */
    synchronized void configure(Client client, Range range, UnaryOperator<Setup> details) {
        triggering = Triggering.DEFAULT;
        change(
                client,
                old -> details.apply(old.withFunction(range.function())
                        .withRange(range)
                        .withCycles(range.function(), Setup.DEFAULT_CYCLES)
                        .withSamples(1)
                        .withSensor(Optional.empty())));
        calculations = calculations.renewed();
        moveSimulatedLead(range);
    }

    /** In one step, so that no other client's function comes between. */
    synchronized Acquisition measure(Client client, Range range, UnaryOperator<Setup> details) throws CommandRefusal {
        configure(client, range, details);
        return read(client);
    }

    synchronized void reset(Client client) {
        status.cancelCompletion();
        status.setMemoryThreshold(1);
        triggering = Triggering.DEFAULT;
        change(client, old -> Setup.DEFAULT);
        acquisitions.reset(client);
        calculations = calculations.afterReset();
        inert.reset();
    }

    private void moveSimulatedLead(Range range) {
        simulation()
                .ifPresent(
                        simulation -> simulation.useJack(range.scales().get(0).jack()));
    }
}
