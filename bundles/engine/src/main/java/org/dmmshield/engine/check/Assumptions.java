package org.dmmshield.engine.check;

import org.dmmshield.api.check.Assumption;
import org.dmmshield.api.check.Assumption.Agreement;
import org.dmmshield.api.check.Assumption.Subject;

/** What the product assumes about a board, in words. */
final class Assumptions {
    private Assumptions() {}

    static Assumption found(Subject subject, String found, boolean agrees) {
        return new Assumption(subject, assumed(subject), found, agrees ? Agreement.AGREES : Agreement.DIFFERS);
    }

    static Assumption unknown(Subject subject) {
        return new Assumption(subject, assumed(subject), "not measured", Agreement.UNKNOWN);
    }

    private static String assumed(Subject subject) {
        return switch (subject) {
            case CRYSTAL -> "4.9152 MHz, within 2 %";
            case SETTLING -> "within 5 mV on VoltageDC5 when the meter first trusts a result";
            case NOISE -> "under 500 µV RMS on VoltageDC5, around a zero within 5 mV";
            case RATE_GAIN -> "every rate reads within 5 mV of 2.5/s on VoltageDC5";
            case BROWN_OUT_FLAG -> "a reset clears it";
            case DIODE_FACTOR -> "Digilent's 666 µV a count, within 20 %";
        };
    }
}
