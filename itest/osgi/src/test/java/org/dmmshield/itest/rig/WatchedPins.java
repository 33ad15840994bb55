package org.dmmshield.itest.rig;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.itest.VirtualShield;

/** A simulation's pins, which report to the test. */
record WatchedPins(Simulation simulation, VirtualShield watcher) implements Pins {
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
        watcher.beforeCall();
        OpenPins pins = simulation.pins().open();
        long violationsBefore = simulation.counters().violations();
        watcher.opened();
        return new OpenPins() {
            @Override
            public void write(Line line, boolean high) throws ShieldException {
                watcher.beforeCall();
                pins.write(line, high);
            }

            @Override
            public boolean read() throws ShieldException {
                watcher.beforeCall();
                return pins.read();
            }

            @Override
            public void close() {
                watcher.beforeCall();
                pins.close();
                watcher.closed(simulation.counters().violations() - violationsBefore);
            }
        };
    }
}
