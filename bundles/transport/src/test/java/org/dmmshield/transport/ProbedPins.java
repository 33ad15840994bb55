package org.dmmshield.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.simulator.SimulatedBoard;

/** Pins with a logic analyser on them, in the notation of frames.tsv, and a switch that makes them fail. */
final class ProbedPins implements Pins {
    record Frame(String target, String fromHost, String fromShield) {}

    final List<Frame> frames = new ArrayList<>();
    volatile boolean failing;
    volatile Runnable onClock = () -> {};

    private final SimulatedBoard board;
    private final StringBuilder fromHost = new StringBuilder();
    private final StringBuilder fromShield = new StringBuilder();

    ProbedPins(SimulatedBoard board) {
        this.board = board;
    }

    @Override
    public Shield shield() {
        return board.pins().shield();
    }

    @Override
    public Timeline timeline() {
        return board.pins().timeline();
    }

    @Override
    public OpenPins open() throws ShieldException {
        OpenPins pins = board.pins().open();
        return new OpenPins() {
            @Override
            public void write(Line line, boolean high) throws ShieldException {
                if (failing) {
                    throw new ShieldException("The GPIO went away.");
                }
                if (line == Line.CLK && !high) {
                    fromHost.append(bit(board.level(Line.DI)));
                    fromShield.append(bit(pins.read()));
                    onClock.run();
                }
                pins.write(line, high);
                note(line, high);
            }

            @Override
            public boolean read() throws ShieldException {
                return pins.read();
            }

            @Override
            public void close() {
                pins.close();
            }
        };
    }

    private void note(Line line, boolean high) {
        if (Relays.LINES.contains(line)) {
            String levels = Relays.LINES.stream()
                    .map(relay -> relay + "=" + bit(board.level(relay)))
                    .collect(Collectors.joining(" "));
            frames.add(new Frame("relay", levels, ""));
        } else if (line.name().startsWith("CS_") && high == line.idleLevel() && !fromHost.isEmpty()) {
            frames.add(new Frame(line == Line.CS_DMM ? "dmm" : "eeprom", fromHost.toString(), fromShield.toString()));
            fromHost.setLength(0);
            fromShield.setLength(0);
        }
    }

    private static char bit(boolean high) {
        return high ? '1' : '0';
    }
}
