package org.dmmshield.kura.gpio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.simulator.SimulatedBoard;
import org.eclipse.kura.gpio.GPIOService;
import org.eclipse.kura.gpio.KuraClosedDeviceException;
import org.eclipse.kura.gpio.KuraGPIODeviceException;
import org.eclipse.kura.gpio.KuraGPIODirection;
import org.eclipse.kura.gpio.KuraGPIOMode;
import org.eclipse.kura.gpio.KuraGPIOPin;
import org.eclipse.kura.gpio.KuraGPIOTrigger;
import org.eclipse.kura.gpio.PinStatusListener;

/**
 * A GPIO service wired to simulated boards. As on a gateway, everyone gets the same pin, asking for another direction or
 * mode closes it, and an output opens low.
 */
class WiredService implements GPIOService {
    private record Wire(OpenPins header, Line line) {}

    final List<String> calls = Collections.synchronizedList(new ArrayList<>());
    final Set<Integer> unknown = new HashSet<>();
    final Set<Integer> busy = new HashSet<>();

    /** Runs before each call to a pin, to fail or hang it. */
    volatile Consumer<String> before = call -> {};

    private final Map<Integer, Wire> wires = new HashMap<>();
    private final Map<Integer, Pin> pins = new ConcurrentHashMap<>();

    /** Wires a board to eight terminals from this one up. */
    Map<Line, Integer> wire(SimulatedBoard board, int first) throws ShieldException {
        OpenPins header = board.pins().open();
        Map<Line, Integer> numbers = new HashMap<>();
        for (Line line : Line.values()) {
            numbers.put(line, first + line.ordinal());
            wires.put(first + line.ordinal(), new Wire(header, line));
        }
        return numbers;
    }

    List<Integer> openTerminals() {
        return pins.values().stream().filter(Pin::isOpen).map(Pin::getIndex).toList();
    }

    @Override
    public KuraGPIOPin getPinByTerminal(int terminal) {
        return cached(terminal);
    }

    @Override
    public KuraGPIOPin getPinByTerminal(
            int terminal, KuraGPIODirection direction, KuraGPIOMode mode, KuraGPIOTrigger trigger) {
        Pin pin = cached(terminal);
        if (pin != null && (pin.direction != direction || pin.mode != mode)) {
            pin.open = false;
            pins.put(terminal, new Pin(terminal, direction, mode));
        }
        return pins.get(terminal);
    }

    @Override
    public KuraGPIOPin getPinByName(String name) {
        return null;
    }

    @Override
    public KuraGPIOPin getPinByName(
            String name, KuraGPIODirection direction, KuraGPIOMode mode, KuraGPIOTrigger trigger) {
        return null;
    }

    @Override
    public Map<Integer, String> getAvailablePins() {
        return Map.of();
    }

    private Pin cached(int terminal) {
        return unknown.contains(terminal) ? null : pins.computeIfAbsent(terminal, key -> new Pin(terminal, null, null));
    }

    private final class Pin implements KuraGPIOPin {
        private final int terminal;
        private final Wire wire;
        private final KuraGPIODirection direction;
        private final KuraGPIOMode mode;
        private volatile boolean open;

        Pin(int terminal, KuraGPIODirection direction, KuraGPIOMode mode) {
            this.terminal = terminal;
            this.wire = wires.get(terminal);
            this.direction = direction;
            this.mode = mode;
        }

        @Override
        public void open() throws KuraGPIODeviceException, IOException {
            begin("open");
            if (open || busy.contains(terminal)) {
                throw new KuraGPIODeviceException(terminal);
            }
            open = true;
            if (direction == KuraGPIODirection.OUTPUT) {
                drive(false);
            }
        }

        @Override
        public void setValue(boolean high) throws KuraClosedDeviceException, IOException {
            begin(high ? "high" : "low");
            requireOpen(KuraGPIODirection.OUTPUT);
            // An open drain cannot raise a line.
            drive(high && mode == KuraGPIOMode.OUTPUT_PUSH_PULL);
        }

        @Override
        public boolean getValue() throws KuraClosedDeviceException, IOException {
            begin("read");
            requireOpen(KuraGPIODirection.INPUT);
            try {
                return wire.header().read();
            } catch (ShieldException e) {
                throw new IOException(e);
            }
        }

        @Override
        public void close() {
            begin("close");
            open = false;
        }

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public int getIndex() {
            return terminal;
        }

        @Override
        public String getName() {
            return String.valueOf(terminal);
        }

        @Override
        public KuraGPIODirection getDirection() {
            return direction;
        }

        @Override
        public KuraGPIOMode getMode() {
            return mode;
        }

        @Override
        public KuraGPIOTrigger getTrigger() {
            return KuraGPIOTrigger.NONE;
        }

        @Override
        public void addPinStatusListener(PinStatusListener listener) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void removePinStatusListener(PinStatusListener listener) {
            throw new UnsupportedOperationException();
        }

        private void begin(String verb) {
            String call = verb + " " + wire.line();
            before.accept(call);
            calls.add(call);
        }

        private void requireOpen(KuraGPIODirection needed) throws KuraClosedDeviceException {
            if (!open) {
                throw new KuraClosedDeviceException(terminal);
            }
            if (direction != needed) {
                throw new UnsupportedOperationException("Not an " + needed);
            }
        }

        private void drive(boolean high) throws IOException {
            try {
                wire.header().write(wire.line(), high);
            } catch (ShieldException e) {
                throw new IOException(e);
            }
        }
    }
}
