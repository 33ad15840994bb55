package org.dmmshield.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.junit.jupiter.api.AfterEach;

/** A new board with a host on it. A test fails on every violation that it does not expect. */
abstract class BoardFixture {
    SimulatedBoard board = SimulatedBoard.virtual();
    Host host = new Host(board);
    private String[] expectedViolations = {};

    void use(Simulation simulation) {
        assertThat(board.violations()).isEmpty();
        board = (SimulatedBoard) simulation;
        host = new Host(board);
    }

    void apply(double level, Unit unit) {
        board.apply(Signal.constant(level, unit));
    }

    void expectViolations(String... beginnings) {
        expectedViolations = beginnings;
    }

    @AfterEach
    void sawOnlyTheExpectedViolations() {
        assertThat(board.violations()).hasSameSizeAs(expectedViolations);
        for (int i = 0; i < expectedViolations.length; i++) {
            assertThat(board.violations().get(i)).startsWith(expectedViolations[i]);
        }
    }
}
