package org.dmmshield.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lets the meter choose the scale. On current it stays on the mA jack: the 5 A scales are chosen by hand. */
public enum AutoRange implements Range {
    VoltageDCAuto(MeterFunction.VoltageDC),
    VoltageACAuto(MeterFunction.VoltageAC),
    CurrentDCAuto(MeterFunction.CurrentDC),
    CurrentACAuto(MeterFunction.CurrentAC),
    ResistanceAuto(MeterFunction.Resistance);

    private final MeterFunction function;

    AutoRange(MeterFunction function) {
        this.function = function;
    }

    @Override
    public MeterFunction function() {
        return function;
    }

    @Override
    public List<Scale> scales() {
        return Arrays.stream(Scale.values())
                .filter(scale -> scale.function() == function && scale.jack() != Jack.AMP)
                .sorted(Comparator.comparingDouble(Scale::fullScale).reversed())
                .toList();
    }
}
