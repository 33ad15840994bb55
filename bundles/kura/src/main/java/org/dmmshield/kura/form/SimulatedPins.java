package org.dmmshield.kura.form;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.simulation.Simulation;

/** Pins that remember the simulation which they belong to. */
record SimulatedPins(Simulation simulation) implements Pins {
    @Override
    public Shield shield() {
        return simulation.pins().shield();
    }

    @Override
    public Timeline timeline() {
        return simulation.pins().timeline();
    }

    @Override
    public OpenPins open() throws ShieldException {
        return simulation.pins().open();
    }
}
