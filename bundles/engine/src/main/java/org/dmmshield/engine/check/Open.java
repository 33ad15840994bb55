package org.dmmshield.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.board.Wire;

/**
 * Open probes on ohms.
 *
 * @param shorted what shorted probes gave, if that step came first
 */
record Open(Ohms ohms, Optional<Ohms> shorted) implements Finding {
    @Override
    public boolean passed() {
        return Ohms.isOpen(ohms.pulled()) && !staysPulled();
    }

    @Override
    public String text() {
        if (!Ohms.isOpen(ohms.pulled())) {
            return "Open probes read " + Figures.of(ohms.pulled(), "Ω")
                    + ". If the tips were apart, RLD does not pull: check its wire.";
        }
        return staysPulled() ? Ohms.STAYS_PULLED : "Open probes read as open.";
    }

    @Override
    public List<Wire> suspects() {
        return passed() ? List.of() : List.of(Wire.RLD);
    }

    @Override
    public Set<Wire> cleared() {
        return passed() && shorted.filter(found -> Ohms.isShort(found.pulled())).isPresent()
                ? Set.of(Wire.RLD)
                : Set.of();
    }

    private boolean staysPulled() {
        return shorted.filter(found -> Ohms.staysPulled(found, ohms)).isPresent();
    }
}
