package org.dmmshield.pi4j;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.dmmshield.api.board.Line;

final class Wirings {
    private Wirings() {}

    /** Returns the default wiring. */
    static Map<Line, Integer> usualPins() {
        return each(Line::defaultGpio);
    }

    /** Returns a wiring that shares no pin with the default one. */
    static Map<Line, Integer> otherPins() {
        return each(line -> 6 + line.ordinal());
    }

    static <T> Map<Line, T> each(Function<Line, T> pin) {
        Map<Line, T> pins = new EnumMap<>(Line.class);
        for (Line line : Line.values()) {
            pins.put(line, pin.apply(line));
        }
        return pins;
    }
}
