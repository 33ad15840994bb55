package org.dmmshield.pi4j;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.Texts;

/** One shield, and the BCM number of each of its lines. */
record Wiring(Shield shield, Map<Line, Integer> numbers) {
    /** The chip has more lines, but they lead to the board's own parts, its SD card among them. */
    private static final int LAST_HEADER_GPIO = 27;

    Wiring {
        numbers = Map.copyOf(numbers);
        for (Line line : Line.values()) {
            if (!numbers.containsKey(line)) {
                throw new IllegalArgumentException(line + " has no GPIO number.");
            }
        }
    }

    int number(Line line) {
        return Objects.requireNonNull(numbers.get(line));
    }

    /** Returns a line as messages name it: {@code GPIO 16 (CLK)}. */
    String describe(Line line) {
        return "GPIO " + number(line) + " (" + line + ")";
    }

    /** Checks that each line has a header pin to itself. */
    void requireHeaderPins() throws ShieldException {
        Map<Integer, Line> seen = new HashMap<>();
        for (Line line : Line.values()) {
            int number = number(line);
            if (number < 0 || number > LAST_HEADER_GPIO) {
                throw new ShieldException(describe(line) + " is not on the header. Choose a BCM number from 0 to "
                        + LAST_HEADER_GPIO + ", not a physical pin number.");
            }
            Line other = seen.put(number, line);
            if (other != null) {
                throw new ShieldException(
                        describe(line) + " is also set for " + other + ". Give each line a pin of its own.");
            }
        }
    }

    /** Checks that no pin is among those of a shield that is open. */
    void requireApartFrom(Wiring open) throws ShieldException {
        for (Line line : Line.values()) {
            if (open.numbers.containsValue(number(line))) {
                throw new ShieldException(describe(line) + " is held by the shield " + Texts.quote(open.shield.name())
                        + ". Choose another pin, or disable that shield.");
            }
        }
    }
}
