package org.dmmshield.engine.check;

import java.util.List;
import java.util.Set;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.check.Assumption;

/** What one step has found. */
interface Finding {
    /** A step that could not measure at all. */
    record Failure(String text, List<Wire> suspects) implements Finding {
        @Override
        public boolean passed() {
            return false;
        }
    }

    boolean passed();

    /** Returns what was seen and what to do about it, in whole sentences. */
    String text();

    /** Returns the wires that would explain a failure, the likeliest first. */
    default List<Wire> suspects() {
        return List.of();
    }

    /** Returns the wires that were seen to work. */
    default Set<Wire> cleared() {
        return Set.of();
    }

    default List<Assumption> assumptions() {
        return List.of();
    }
}
