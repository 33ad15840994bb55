package org.dmmshield.kura.gpio;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One shield's terminals while it holds them. */
final class HeldTerminals implements OpenPins {
    private static final Logger LOG = LoggerFactory.getLogger(HeldTerminals.class);

    /**
     * Kura opens every output low, which selects the converter until the next call. That is harmless once the EEPROM is
     * deselected and the clock is held low.
     */
    private static final List<Line> OPENING =
            List.of(Line.CS_EEPROM, Line.CLK, Line.CS_DMM, Line.DI, Line.RLI, Line.RLU, Line.RLD, Line.DO);

    /** Once no chip is selected, the other lines mean nothing. */
    private static final List<Line> IDLING =
            List.of(Line.CS_DMM, Line.CS_EEPROM, Line.RLI, Line.RLU, Line.RLD, Line.CLK, Line.DI);

    /** A released line may float, so the chip selects are held to the last. */
    private static final List<Line> RELEASING =
            List.of(Line.DO, Line.DI, Line.CLK, Line.RLI, Line.RLU, Line.RLD, Line.CS_EEPROM, Line.CS_DMM);

    private final String shield;
    private final Map<Line, Terminal> terminals;
    private final Consumer<HeldTerminals> release;

    /** Kura hands the same pin to everyone who asks, so only those that we opened are ours to close. */
    private final Set<Line> opened = EnumSet.noneOf(Line.class);

    private volatile boolean closing;

    HeldTerminals(String shield, Map<Line, Terminal> terminals, Consumer<HeldTerminals> release) {
        this.shield = shield;
        this.terminals = terminals;
        this.release = release;
    }

    String shield() {
        return shield;
    }

    boolean includes(int number) {
        return terminals.values().stream().anyMatch(terminal -> terminal.number() == number);
    }

    /** Opens every line at its idle level, or holds none. */
    synchronized void open() throws ShieldException {
        try {
            for (Line line : OPENING) {
                requireNotClosing();
                terminal(line).open();
                opened.add(line);
                if (line != Line.DO) {
                    terminal(line).write(line.idleLevel());
                }
            }
        } catch (ShieldException e) {
            close();
            throw e;
        }
    }

    @Override
    public synchronized void write(Line line, boolean high) throws ShieldException {
        if (line == Line.DO) {
            throw new IllegalArgumentException("DO is an input.");
        }
        requireNotClosing();
        if (line == Line.CS_DMM) {
            // Relays are seldom written. With one taken from us, readings would be wrong and look right.
            for (Terminal terminal : terminals.values()) {
                terminal.requireOpen();
            }
        }
        terminal(line).write(high);
    }

    @Override
    public synchronized boolean read() throws ShieldException {
        requireNotClosing();
        return terminal(Line.DO).read();
    }

    @Override
    public synchronized void close() {
        closing = true;
        forEachOpened(IDLING, terminal -> terminal.write(terminal.line().idleLevel()));
        forEachOpened(RELEASING, Terminal::close);
        opened.clear();
        release.accept(this);
    }

    /** Refuses new calls at once, and returns the worker that closes the pins as soon as no call is under way. */
    Worker closeInBackground() {
        closing = true;
        Worker closer = new Worker("DMM Shield releasing " + shield, this::close);
        closer.start();
        return closer;
    }

    private interface Step {
        void apply(Terminal terminal) throws ShieldException;
    }

    /** One pin's failure must not keep the others from going idle. */
    private void forEachOpened(List<Line> order, Step step) {
        for (Line line : order) {
            try {
                if (opened.contains(line)) {
                    step.apply(terminal(line));
                }
            } catch (ShieldException e) {
                LOG.warn("Closing the shield {}: {}", Texts.quote(shield), e.getMessage());
            }
        }
    }

    private void requireNotClosing() throws ShieldException {
        if (closing) {
            throw new ShieldException("The pins are closed: the shield was disabled, or Kura's GPIO service stopped.");
        }
    }

    private Terminal terminal(Line line) {
        return Objects.requireNonNull(terminals.get(line));
    }
}
