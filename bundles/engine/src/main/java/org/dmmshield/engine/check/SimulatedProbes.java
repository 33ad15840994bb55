package org.dmmshield.engine.check;

import java.util.Optional;
import org.dmmshield.api.Unit;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;

/** Follows the steps' instructions on a simulated shield, and puts its signal back. Any thread may use it. */
final class SimulatedProbes {
    private static final double BATTERY_VOLTS = 3;

    private Optional<Runnable> restore = Optional.empty();
    private boolean used;

    synchronized void connect(Step step, Simulation simulation) {
        used = true;
        if (step.instruction().isPresent() && restore.isEmpty()) {
            Signal before = simulation.signal();
            restore = Optional.of(() -> simulation.apply(before));
        }
        switch (step) {
            case BACKUP, CHIPS, CLOCK, TIMING -> {}
            case SHORTED ->
                simulation.apply(Signal.constant(simulation.pins().shield().leadResistance(), Unit.OHM));
            case OPEN -> simulation.apply(Signal.OPEN);
            case LINKED -> simulation.linkJacks();
            case BATTERY -> simulation.apply(Signal.constant(BATTERY_VOLTS, Unit.VOLT));
        }
    }

    synchronized boolean wereUsed() {
        return used;
    }

    synchronized void putBack() {
        restore.ifPresent(Runnable::run);
        restore = Optional.empty();
    }
}
