package org.dmmshield.itest;

import java.util.List;
import org.eclipse.kura.wire.WireEnvelope;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/** In the place of Kura's Timer: it sends an empty envelope when it is told to. */
final class Timer implements Producer {
    private volatile List<Wire> wires = List.of();

    void tick() {
        wires.forEach(wire -> wire.update(new WireEnvelope("timer", List.of())));
    }

    boolean isConnected() {
        return !wires.isEmpty();
    }

    @Override
    public void consumersConnected(Wire[] connected) {
        wires = connected == null ? List.of() : List.of(connected);
    }

    @Override
    public Object polled(Wire wire) {
        return wire.getLastValue();
    }
}
