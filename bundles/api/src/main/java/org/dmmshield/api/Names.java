package org.dmmshield.api;

import java.util.List;
import java.util.stream.Collectors;

/** Finds a scale by what a person typed. */
final class Names {
    private Names() {}

    static <R extends Range> R find(String name, List<R> choices) {
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" is not a scale. The choices are "
                        + choices.stream().map(Range::name).collect(Collectors.joining(", ")) + "."));
    }
}
