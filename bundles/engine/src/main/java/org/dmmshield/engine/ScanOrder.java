package org.dmmshield.engine;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;

/** Orders several measurements for the fewest relay operations. */
final class ScanOrder {
    private ScanOrder() {}

    /**
     * Each relay is visited once, the one that is pulled first. Scales with no relay come second, because the way from
     * one relay to another leads past them anyway.
     */
    static Comparator<Measurement> from(Optional<Scale> present) {
        Set<Line> pulled = present.map(scale -> ScaleTable.of(scale).relays()).orElse(Set.of());
        Predicate<Measurement> isSet = measurement ->
                present.filter(measurement.range().scales()::contains).isPresent();
        Function<Measurement, Set<Line>> relays = measurement -> isSet.test(measurement)
                ? pulled
                : ScaleTable.of(measurement.range().scales().get(0)).relays();
        return Comparator.comparing((Measurement measurement) -> !isSet.test(measurement))
                .thenComparing(measurement -> !relays.apply(measurement).equals(pulled))
                .thenComparing(measurement -> !relays.apply(measurement).isEmpty());
    }
}
