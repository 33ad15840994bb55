package org.dmmshield.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What can be chosen wherever a scale is: one of the 27 fixed scales, or an automatic choice among some of them. */
public sealed interface Range permits Scale, AutoRange {
    /** Returns all 32. */
    static List<Range> choices() {
        return Stream.<Range>concat(Arrays.stream(AutoRange.values()), Arrays.stream(Scale.values()))
                .toList();
    }

    /**
     * Finds one by its name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none; the message lists the choices
     */
    static Range parse(String name) {
        return Names.find(name, choices());
    }

    /** Returns the name, such as {@code VoltageDC5} or {@code VoltageDCAuto}. */
    String name();

    /** Returns what it measures. */
    MeterFunction function();

    /** Returns the scales that it may use, the least sensitive first. All are on one jack. */
    List<Scale> scales();

    /** Returns the unit of its values. */
    default Unit unit() {
        return function().unit();
    }
}
