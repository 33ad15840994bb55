package org.dmmshield.standin;

import java.util.List;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireReceiver;
import org.eclipse.kura.wire.WireRecord;
import org.eclipse.kura.wire.WireSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.wireadmin.Wire;

/** One input and one output. As in Kura, delivery is synchronous and holds this object's lock. */
final class Ports implements WireSupport {
    private final WireComponent component;
    private final String pid;
    private List<Wire> outgoing = List.of();

    Ports(WireComponent component, String pid) {
        this.component = component;
        this.pid = pid;
    }

    @Override
    public synchronized void emit(List<WireRecord> records) {
        outgoing.forEach(wire -> wire.update(new WireEnvelope(pid, records)));
    }

    @Override
    public synchronized void consumersConnected(Wire @Nullable [] wires) {
        outgoing = wires == null ? List.of() : List.of(wires);
    }

    @Override
    public synchronized Object polled(Wire wire) {
        return wire.getLastValue();
    }

    @Override
    public void producersConnected(Wire @Nullable [] wires) {
        // With one input there is nothing to sort.
    }

    @Override
    public void updated(Wire wire, Object envelope) {
        ((WireReceiver) component).onWireReceive((WireEnvelope) envelope);
    }
}
