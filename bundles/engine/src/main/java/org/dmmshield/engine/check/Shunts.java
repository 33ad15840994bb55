package org.dmmshield.engine.check;

import java.util.List;
import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Wire;

/**
 * The resistance from the mA jack to COM: the fuse and a shunt of about 1 Ω, or of about 100 Ω and a PTC with RLI pulled.
 *
 * @param ohmsWork whether earlier steps have cleared RLD, which this one needs
 */
record Shunts(double released, double pulled, boolean ohmsWork) implements Finding {
    static Shunts take(Sampler sampler, boolean ohmsWork) throws ShieldException, InterruptedException {
        double released = sampler.ohms(Line.RLD);
        return new Shunts(released, sampler.ohms(Line.RLD, Line.RLI), ohmsWork);
    }

    @Override
    public boolean passed() {
        return Ohms.isShort(released) && !Ohms.isOpen(pulled) && pulled - released > Ohms.SHORT;
    }

    @Override
    public String text() {
        String seen = "The mA jack reads " + Figures.of(released, "Ω") + " with RLI released, and "
                + Figures.of(pulled, "Ω") + " with it pulled.";
        if (passed()) {
            return seen;
        }
        if (isOpenCircuit()) {
            return seen + " If the link was in place, the 630 mA fuse is blown"
                    + (ohmsWork ? "." : ", or RLD does not pull.");
        }
        return seen + " About 1 Ω and 100 Ω are right. If the link was in place, check the RLI wire.";
    }

    @Override
    public List<Wire> suspects() {
        if (isOpenCircuit()) {
            return ohmsWork ? List.of() : List.of(Wire.RLD);
        }
        return passed() ? List.of() : List.of(Wire.RLI);
    }

    @Override
    public Set<Wire> cleared() {
        return passed() ? Set.of(Wire.RLI) : Set.of();
    }

    private boolean isOpenCircuit() {
        return Ohms.isOpen(released) && Ohms.isOpen(pulled);
    }
}
