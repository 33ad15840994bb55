package org.dmmshield.simulator;

import java.util.List;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The header of a simulated board, which one owner at a time may hold. */
final class BoardPins implements Pins {
    private static final Logger LOG = LoggerFactory.getLogger(BoardPins.class);
    private static final List<Line> CHIP_SELECTS_FIRST =
            List.of(Line.CS_DMM, Line.CS_EEPROM, Line.CLK, Line.DI, Line.RLI, Line.RLU, Line.RLD);

    private final Shield shield;
    private final Timeline timeline;
    private final Agenda agenda;
    private final Circuit circuit;

    /** Guarded by the circuit. */
    private @Nullable Grip owner;

    BoardPins(Shield shield, Timeline timeline, Agenda agenda, Circuit circuit) {
        this.shield = shield;
        this.timeline = timeline;
        this.agenda = agenda;
        this.circuit = circuit;
    }

    @Override
    public Shield shield() {
        return shield;
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public OpenPins open() throws ShieldException {
        synchronized (circuit) {
            if (owner != null) {
                throw new ShieldException(pinsAre("already open. Close them first."));
            }
            circuit.cells().memory().take();
            owner = new Grip();
            return owner;
        }
    }

    private String pinsAre(String state) {
        return "The pins of the simulated shield " + Texts.quote(shield.name()) + " are " + state;
    }

    private final class Grip implements OpenPins {
        @Override
        public void write(Line line, boolean high) throws ShieldException {
            agenda.runDue(timeline);
            Runnable afterPowerCut;
            synchronized (circuit) {
                requireOpen();
                circuit.drive(line, high, timeline.nanos());
                afterPowerCut = circuit.takeAfterPowerCut();
            }
            if (afterPowerCut != null) {
                afterPowerCut.run();
            }
        }

        @Override
        public boolean read() throws ShieldException {
            agenda.runDue(timeline);
            synchronized (circuit) {
                requireOpen();
                return circuit.sample(timeline.nanos());
            }
        }

        @Override
        public void close() {
            Runnable afterPowerCut;
            synchronized (circuit) {
                if (owner != this) {
                    return;
                }
                owner = null;
                CHIP_SELECTS_FIRST.forEach(this::release);
                circuit.cells().memory().release();
                afterPowerCut = circuit.takeAfterPowerCut();
            }
            if (afterPowerCut != null) {
                afterPowerCut.run();
            }
        }

        private void release(Line line) {
            try {
                circuit.drive(line, line.idleLevel(), timeline.nanos());
            } catch (ShieldException e) {
                // Deselecting the EEPROM starts a pending write, which its file may refuse.
                LOG.warn("{}", e.getMessage());
            }
        }

        private void requireOpen() throws ShieldException {
            if (owner != this) {
                throw new ShieldException(pinsAre("closed."));
            }
        }
    }
}
