package org.dmmshield.pi4j;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Texts;

/** One shield, and the pin of each of its lines. */
record Wiring(Shield shield, Map<Line, GpioPin> pins) {
    /** A Pi's chip has more lines, but they lead to the board's own parts, its SD card among them. */
    private static final int LAST_HEADER_GPIO = 27;

    Wiring {
        pins = Map.copyOf(pins);
        for (Line line : Line.values()) {
            if (!pins.containsKey(line)) {
                throw new IllegalArgumentException(line + " has no GPIO number.");
            }
        }
    }

    /** Returns a line as messages name it: {@code GPIO 16 (CLK)}, or {@code GPIO "gpiochip1:4" (CLK)}. */
    String describe(Line line) {
        GpioPin pin = pin(line);
        return "GPIO " + (pin instanceof GpioPin.Numbered ? pin : Texts.quote(pin.toString())) + " (" + line + ")";
    }

    /** Checks that each BCM number is that of a header pin. */
    void requireHeaderPins() throws ShieldException {
        for (Line line : Line.values()) {
            if (pin(line) instanceof GpioPin.Numbered bcm && (bcm.number() < 0 || bcm.number() > LAST_HEADER_GPIO)) {
                throw new ShieldException(describe(line) + " is not on the header. Choose a BCM number from 0 to "
                        + LAST_HEADER_GPIO + ", not a physical pin number.");
            }
        }
    }

    /** Finds the eight lines, and checks that they are eight, however they are spelled. */
    Map<Line, ChipLine> locate(Chips chips) throws ShieldException {
        Map<Line, ChipLine> located = new EnumMap<>(Line.class);
        Map<ChipLine, Line> seen = new HashMap<>();
        for (Line line : Line.values()) {
            ChipLine found = chips.locate(pin(line), describe(line));
            Line other = seen.put(found, line);
            if (other != null) {
                throw new ShieldException(
                        describe(line) + " is also set for " + other + ". Give each line a pin of its own.");
            }
            located.put(line, found);
        }
        return located;
    }

    private GpioPin pin(Line line) {
        return Objects.requireNonNull(pins.get(line));
    }
}
