package org.dmmshield.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a scale by what a person typed. */
final class Names {
    /** What Digilent's manual and its Arduino library call {@link Scale#VoltageAC30}. */
    private static final String OTHER_AC30 = "VoltageAC50";

    private Names() {}

    static <R extends Range> Optional<R> lookUp(String name, List<R> choices) {
        String wanted = name.strip().equalsIgnoreCase(OTHER_AC30) ? Scale.VoltageAC30.name() : name.strip();
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(wanted))
                .findFirst();
    }

    static <R extends Range> R find(String name, List<R> choices) {
        return lookUp(name, choices)
                .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" is not a scale. The choices are "
                        + choices.stream().map(Range::name).collect(Collectors.joining(", ")) + "."));
    }
}
