package org.dmmshield.support;

import org.dmmshield.api.Jack;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.Point;

/** What to tell a person who calibrates, the same on every interface. */
public final class Guidance {
    private Guidance() {}

    /** Returns the name of a jack, as the board's manual has it. */
    public static String jack(Jack jack) {
        return switch (jack) {
            case VOLT_OHM -> "V/Ω (J1)";
            case MILLIAMP -> "mA (J3)";
            case AMP -> "A (J4)";
        };
    }

    /** Returns a good reference for a point. */
    public static double suggestion(Scale scale, Point point) {
        return switch (point) {
            case ZERO -> 0;
            case POSITIVE -> 0.9 * scale.fullScale();
            case NEGATIVE -> -0.9 * scale.fullScale();
        };
    }

    /** Returns what to connect for a point. */
    public static String connect(Scale scale, Point point) {
        String jacks = jack(scale.jack()) + " and COM (J2)";
        if (point == Point.ZERO) {
            return "Put the leads in " + jacks
                    + (scale.unit() == Unit.AMPERE ? ", and leave them open." : ", and short them together.");
        }
        String what =
                switch (scale.function()) {
                    case VoltageDC -> "DC voltage";
                    case VoltageAC -> "50 or 60 Hz voltage";
                    case CurrentDC -> "DC current";
                    case CurrentAC -> "50 or 60 Hz current";
                    case Resistance, Continuity -> "resistance";
                    case Diode -> "forward drop, such as a white LED's,";
                };
        return "Connect a known " + what + " of about "
                + Display.value(suggestion(scale, point), scale).replaceFirst("\\.?0* ", " ") + " to " + jacks + ".";
    }
}
