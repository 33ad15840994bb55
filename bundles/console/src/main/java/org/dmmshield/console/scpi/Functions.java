package org.dmmshield.console.scpi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;

/** SCPI's names for the meter's functions, and its way of choosing a scale by a value. */
final class Functions {
    static final List<MeterFunction> ALL = List.of(MeterFunction.values());

    private Functions() {}

    static String notation(MeterFunction function) {
        return switch (function) {
            case VoltageDC -> "VOLTage[:DC]";
            case VoltageAC -> "VOLTage:AC";
            case CurrentDC -> "CURRent[:DC]";
            case CurrentAC -> "CURRent:AC";
            case Resistance -> "RESistance";
            case Continuity -> "CONTinuity";
            case Diode -> "DIODe";
        };
    }

    static String name(MeterFunction function) {
        return Mnemonics.shortest(notation(function));
    }

    static Bounds bounds(MeterFunction function) {
        List<Scale> scales = scales(function);
        return new Bounds(
                scales.get(0).fullScale(),
                scales.get(scales.size() - 1).fullScale(),
                Setup.defaultRange(function).scales().get(0).fullScale());
    }

    /** Returns the most sensitive scale that holds the expected value; for a bench meter's range above ours, the top one. */
    static Scale scale(MeterFunction function, Parameter expected) throws CommandRefusal {
        Bounds bounds = bounds(function);
        OptionalDouble named = expected.named(bounds);
        double given = named.isPresent() ? named.getAsDouble() : Math.abs(expected.value(function.unit()));
        double size = Math.min(new Bounds(0, highestAsked(function), 0).check(given), bounds.maximum());
        return scales(function).stream()
                .filter(scale -> scale.fullScale() >= size)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the highest range of a 34401A or a 34461A. Some drivers round 750 V up to a power of ten. */
    private static double highestAsked(MeterFunction function) {
        return switch (function) {
            case VoltageDC, VoltageAC, Continuity -> 1000;
            case CurrentDC, CurrentAC, Diode -> 10;
            case Resistance -> 120e6;
        };
    }

    private static List<Scale> scales(MeterFunction function) {
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.function() == function)
                .sorted(Comparator.comparingDouble(Scale::fullScale))
                .toList();
    }
}
