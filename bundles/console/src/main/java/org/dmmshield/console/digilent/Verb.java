package org.dmmshield.console.digilent;

import java.util.Arrays;
import java.util.Locale;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;

/** The commands of Digilent's libraries, by their own names. An argument in brackets may be left out. */
enum Verb {
    DMMConfig("SCALE", "selects a scale, such as VoltageDC5"),
    DMMSetScale("SCALE", "the same, by the Arduino library's name"),
    DMMMeasureAvg("", "the average of 20 readings"),
    DMMMeasureRep("", "one reading after another"),
    DMMMeasureRaw("", "the same, without calibration"),
    DMMMeasureStop("", "ends either"),
    DMMCalibZ("", "takes the zero point"),
    DMMCalibP("REFERENCE", "takes the positive point"),
    DMMCalibN("REFERENCE", "takes the negative point"),
    DMMMeasureForCalibP("", "measures the positive point"),
    DMMMeasureForCalibN("", "measures the negative point"),
    DMMFinalizeCalibP("REFERENCE", "gives the positive point its reference"),
    DMMFinalizeCalibN("REFERENCE", "gives the negative point its reference"),
    DMMSaveEPROM("", "saves new coefficients on the board"),
    DMMVerifyEPROM("", "checks the board's calibration"),
    DMMExportCalib("[INDEX]", "prints the saved coefficients, or one scale's"),
    DMMImportCalib("INDEX, MULT, ADD", "puts a scale's coefficients to use"),
    DMMRestoreFactCalibs("", "saves the factory calibration as the user's"),
    DMMReadSerialNo("", "prints the serial number");

    private final String argument;
    private final String purpose;

    Verb(String argument, String purpose) {
        this.argument = argument;
        this.purpose = purpose;
    }

    /** Finds a command by its name, in any letter case, and checks that it has an argument if it needs one. */
    static Verb parse(String name, String given) throws CommandRefusal {
        Verb verb = Arrays.stream(values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new CommandRefusal(ErrorCode.UNDEFINED_HEADER, Digilent.UNKNOWN));
        if (!verb.argument.startsWith("[") && verb.argument.isEmpty() != given.isEmpty()) {
            throw new CommandRefusal(
                    ErrorCode.SYNTAX, verb + " takes " + (given.isEmpty() ? verb.argument : "no argument") + ".");
        }
        return verb;
    }

    String help() {
        return String.format(Locale.ROOT, "%-33s%s", this + " " + argument, purpose);
    }
}
