package org.dmmshield.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/**
 * Passes on what Wire Admin says of a component's outgoing wires, unless it is stale. Equinox greets a new producer with
 * "no wires", and that can arrive after the news of its first wire. Kura would then drop every record, and log nothing.
 */
final class Outputs {
    private final Producer support;
    private List<Wire> known = List.of();

    Outputs(Producer support) {
        this.support = support;
    }

    synchronized void announce(Wire @Nullable [] wires) {
        if (wires != null || known.stream().noneMatch(Wire::isConnected)) {
            known = wires == null ? List.of() : List.of(wires);
            support.consumersConnected(wires);
        }
    }
}
