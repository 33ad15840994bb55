package org.dmmshield.engine;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;

/** A meter's automatic ranges. Each is shared by its users, who would otherwise fight over the scale at a boundary. */
final class Rangers {
    private final Map<AutoRange, Ranger> rangers = new EnumMap<>(AutoRange.class);

    /** Returns what the converter must be set to next for a measurement. */
    Setting setting(Measurement measurement) {
        return measurement.range() instanceof AutoRange auto
                ? rangers.computeIfAbsent(auto, Ranger::new).setting(measurement.rate())
                : new Setting((Scale) measurement.range(), measurement.rate());
    }

    /** Shows a conversion to every automatic range, and returns the ranges whose readings it may enter. */
    Set<Range> accepting(Conversion conversion, Predicate<Range> averaging) {
        Set<Range> accepting = new HashSet<>();
        if (conversion.settled()) {
            accepting.add(conversion.scale());
        }
        rangers.forEach((range, ranger) -> {
            if (ranger.accepts(conversion, averaging.test(range))) {
                accepting.add(range);
            }
        });
        return accepting;
    }

    void restart() {
        rangers.clear();
    }
}
