package org.dmmshield.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.jspecify.annotations.Nullable;

/** The wiring of the board: it leads each edge to the chips and relays, and their outputs to DO. Not thread-safe. */
final class Circuit {
    private static final List<Line> INPUTS =
            Arrays.stream(Line.values()).filter(line -> line != Line.DO).toList();

    private final Tally tally = new Tally();
    private final Probes probes;
    /** The levels at the host's pins, to which the rules of the bus apply. */
    private final Lines host;
    /** The levels at the board's pins, which a faulty harness makes differ. */
    private final Lines lines;

    private final Harness harness;
    private final BusRules rules;
    private final String fallbackSerial;
    private final AnalogSide analog;
    private final Hy3131 hy3131;
    private final Hy3131Port port;
    private final Cells cells;
    private final Eeprom eeprom;

    private boolean powered = true;
    private @Nullable Runnable afterPowerCut;

    /** The serial number seeds the analog side if the memory holds no valid one. */
    Circuit(String fallbackSerial, Memory memory, long now) {
        this.fallbackSerial = fallbackSerial;
        lines = new Lines(now);
        host = new Lines(now);
        probes = new Probes(lines);
        harness = new Harness(fallbackSerial.hashCode());
        rules = new BusRules(host, tally);
        Registers registers = new Registers();
        analog = new AnalogSide(registers, lines, probes, AnalogErrors.of(memory.image(), fallbackSerial));
        hy3131 = new Hy3131(registers, analog, probes, tally);
        port = new Hy3131Port(hy3131);
        cells = new Cells(memory, tally);
        eeprom = new Eeprom(cells, tally);
        hy3131.powerUp(now);
    }

    Tally tally() {
        return tally;
    }

    Probes probes() {
        return probes;
    }

    AnalogSide analog() {
        return analog;
    }

    Hy3131 hy3131() {
        return hy3131;
    }

    Eeprom eeprom() {
        return eeprom;
    }

    Cells cells() {
        return cells;
    }

    boolean level(Line line) {
        if (line == Line.DO) {
            throw new IllegalArgumentException("DO is the host's input, not one of its outputs.");
        }
        return host.isHigh(line);
    }

    void drive(Line line, boolean high, long now) throws ShieldException {
        if (level(line) == high) {
            return;
        }
        if (powered) {
            rules.checkEdge(line, high, now);
        }
        if (harness.humHasTurned(now) && lines.eepromSelected()) {
            // However many turns have passed unseen, one of them was a fall.
            arrive(Line.CS_EEPROM, false, now);
        }
        host.set(line, high, now);
        if (harness.isStraight()) {
            arrive(line, high, now);
        } else {
            followHarness(now);
        }
    }

    boolean sample(long now) {
        if (powered) {
            rules.checkSample(port.isSending(), eeprom.isSending(), now);
        }
        return harness.atHost(powered && output(now));
    }

    /** Changes the harness, and lets the board see the levels that now reach it. */
    void rewire(Consumer<Harness> change, long now) {
        boolean hadFiveVolts = harness.hasFiveVolts();
        change.accept(harness);
        if (harness.hasFiveVolts() != hadFiveVolts) {
            brownOut(now);
        }
        try {
            followHarness(now);
        } catch (ShieldException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Returns what is to run now that the power has been cut, once. */
    @Nullable
    Runnable takeAfterPowerCut() {
        Runnable action = afterPowerCut;
        afterPowerCut = null;
        return action;
    }

    void brownOut(long now) {
        if (powered) {
            port.deselect();
            hy3131.powerUp(now);
        }
    }

    void unplug(long now) {
        powered = false;
        port.deselect();
        hy3131.reset(now);
        eeprom.losePower();
    }

    void plugIn(long now) {
        if (!powered) {
            hy3131.powerUp(now);
        }
        powered = true;
    }

    void swapFor(Memory memory, long now) {
        unplug(now);
        cells.replace(memory);
        analog.replace(AnalogErrors.of(memory.image(), fallbackSerial));
        plugIn(now);
    }

    private boolean output(long now) {
        if (!harness.hasFiveVolts()) {
            return lines.eepromSelected() ? eeprom.output(now) : harness.dataRestsHigh();
        }
        boolean fromHy3131 = lines.hy3131Selected() ? port.output() : hy3131.interrupts(now);
        return fromHy3131 || (lines.eepromSelected() && eeprom.output(now));
    }

    private void followHarness(long now) throws ShieldException {
        for (Line input : INPUTS) {
            boolean high = harness.atBoard(input, host);
            if (high != lines.isHigh(input)) {
                arrive(input, high, now);
            }
        }
    }

    private void arrive(Line line, boolean high, long now) throws ShieldException {
        try {
            if (powered) {
                hear(line, high, now);
            }
        } finally {
            // Last, so that the conversions so far see the lines as they were.
            lines.set(line, high, now);
        }
    }

    private void hear(Line line, boolean high, long now) throws ShieldException {
        switch (line) {
            case CLK -> clock(high, now);
            case CS_DMM -> {
                if (high || !harness.hasFiveVolts()) {
                    port.deselect();
                } else {
                    port.select();
                }
            }
            case CS_EEPROM -> {
                if (high) {
                    eeprom.select();
                } else {
                    deselectEeprom(now);
                }
            }
            case RLI, RLU, RLD -> {
                tally.relayOperation();
                hy3131.disturb(now);
            }
            case DI, DO -> {}
        }
    }

    private void clock(boolean rising, long now) {
        if (rising) {
            tally.clock();
            port.clockRises(lines.isHigh(Line.DI), now);
            eeprom.clockRises(lines.isHigh(Line.DI), now);
        } else {
            port.clockFalls(now);
        }
    }

    private void deselectEeprom(long now) throws ShieldException {
        eeprom.deselect(now);
        afterPowerCut = cells.takeAfterPowerCut();
        if (afterPowerCut != null) {
            unplug(now);
        }
    }
}
