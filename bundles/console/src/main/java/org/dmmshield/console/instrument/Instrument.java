package org.dmmshield.console.instrument;

import java.util.ArrayList;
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
import org.dmmshield.api.analysis.Sensor;
import org.dmmshield.api.analysis.Verdict;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;

/** One shield as a bench meter: the settings, readings and status that all of its clients share. */
public final class Instrument {
    private final String name;
    private final ConsoleShields shields;
    private final StatusModel status = new StatusModel();
    private final Map<MeterFunction, Scale> lastScales = new ConcurrentHashMap<>();
    private final List<Acquisition> running = new ArrayList<>();
    private Setup setup = Setup.DEFAULT;
    private Calculations calculations = new Calculations();
    private Optional<Acquisition> memory = Optional.empty();
    private Optional<Acquisition> initiated = Optional.empty();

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

    /** Returns the latest acquisition, unless the settings have changed since. */
    public synchronized Optional<Acquisition> memory() {
        return memory;
    }

    /** Returns the acquisition that belongs to no client. */
    public synchronized Optional<Acquisition> initiated() {
        return initiated;
    }

    public void requireAllowed(MeterFunction function) throws CommandRefusal {
        Optional<String> refusal = store().bus().shield().refusal(function);
        if (refusal.isPresent()) {
            throw new CommandRefusal(ErrorCode.CONFLICT, refusal.get());
        }
    }

    /** Starts readings that go on when the client has left. */
    public synchronized void initiate(Client client) throws CommandRefusal {
        if (initiated.filter(earlier -> !earlier.isOver()).isPresent()) {
            throw new CommandRefusal(ErrorCode.INIT_IGNORED, "Readings are being taken. ABORt stops them.");
        }
        initiated = Optional.of(read(client));
    }

    /** Starts readings for a client that waits for them. No other client's change of settings affects them. */
    public synchronized Acquisition read(Client client) {
        initiated.ifPresent(Acquisition::abort);
        running.removeIf(Acquisition::isOver);
        Acquisition acquisition = new Acquisition(client, setup, calculations);
        acquisition.start();
        running.add(acquisition);
        memory = Optional.of(acquisition);
        return acquisition;
    }

    /** Stops the readings of every client. */
    public synchronized void abort() {
        running.forEach(Acquisition::abort);
        running.clear();
    }

    /** Sets the questionable register from a reading that is no fault. */
    public void note(Reading reading, Verdict verdict) {
        reading.scale().ifPresent(scale -> lastScales.put(scale.function(), scale));
        status.note(reading, verdict);
    }

    StatusModel status() {
        return status;
    }

    ConsoleShields shields() {
        return shields;
    }

    /** Changes the settings, and returns the range if that is now another. */
    synchronized Optional<Range> change(UnaryOperator<Setup> change) {
        Setup before = setup;
        setup = change.apply(before);
        initiated.ifPresent(Acquisition::abort);
        memory = Optional.empty();
        // A sensor's text leaves out its leads, which change no unit.
        if (setup.function() != before.function()
                || !setup.sensor().map(Sensor::toString).equals(before.sensor().map(Sensor::toString))) {
            calculations = new Calculations();
        }
        Optional<Range> other = Optional.of(setup.range()).filter(range -> range != before.range());
        other.ifPresent(this::moveSimulatedLead);
        return other;
    }

    /** Selects a range and a sensor or none, for plain single readings at the default rate. */
    synchronized void configure(Range range, Optional<Sensor> sensor) {
        change(old -> old.withFunction(range.function())
                .withRange(range)
                .withCycles(range.function(), Setup.DEFAULT_CYCLES)
                .withSamples(1)
                .withSensor(sensor));
        calculations = new Calculations();
        moveSimulatedLead(range);
    }

    /** In one step, so that no other client's function comes between. */
    synchronized Acquisition measure(Range range, Client client) {
        configure(range, Optional.empty());
        return read(client);
    }

    synchronized void reset() {
        status.cancelCompletion();
        change(old -> Setup.DEFAULT);
        calculations = new Calculations();
    }

    private void moveSimulatedLead(Range range) {
        simulation()
                .ifPresent(
                        simulation -> simulation.useJack(range.scales().get(0).jack()));
    }
}
