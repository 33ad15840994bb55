package org.dmmshield.simulator;

import java.util.ArrayList;
import java.util.List;
import org.dmmshield.api.simulation.Simulation;

/** What the board has seen. It outlives power cuts and swaps. */
final class Tally {
    private static final int DESCRIPTIONS_KEPT = 100;

    private final List<String> descriptions = new ArrayList<>();
    private long conversions;
    private long clocks;
    private long relayOperations;
    private long wordWrites;
    private long violations;

    void conversions(long finished) {
        conversions += finished;
    }

    void clock() {
        clocks++;
    }

    void relayOperation() {
        relayOperations++;
    }

    void wordWrite() {
        wordWrites++;
    }

    void violation(String description) {
        if (violations++ < DESCRIPTIONS_KEPT) {
            descriptions.add(description + " (after " + clocks + " clocks)");
        }
    }

    List<String> descriptions() {
        return List.copyOf(descriptions);
    }

    Simulation.Counters counters() {
        return new Simulation.Counters(conversions, clocks, relayOperations, wordWrites, violations);
    }
}
