package org.dmmshield.console.instrument;

/** The numbers and texts that SCPI gives to errors. */
public enum ErrorCode {
    SYNTAX(-102, "Syntax error"),
    DATA_TYPE(-104, "Data type error"),
    EXTRA_PARAMETER(-108, "Parameter not allowed"),
    MISSING_PARAMETER(-109, "Missing parameter"),
    UNDEFINED_HEADER(-113, "Undefined header"),
    INVALID_SUFFIX(-131, "Invalid suffix"),
    INVALID_STRING(-151, "Invalid string data"),
    PROTECTED(-203, "Command protected"),
    TRIGGER_IGNORED(-211, "Trigger ignored"),
    INIT_IGNORED(-213, "Init ignored"),
    TRIGGER_DEADLOCK(-214, "Trigger deadlock"),
    CONFLICT(-221, "Settings conflict"),
    OUT_OF_RANGE(-222, "Data out of range"),
    ILLEGAL_VALUE(-224, "Illegal parameter value"),
    NO_DATA(-230, "Data corrupt or stale"),
    HARDWARE(-240, "Hardware error"),
    HARDWARE_MISSING(-241, "Hardware missing"),
    SELF_TEST(-330, "Self-test failed"),
    CALIBRATION(-340, "Calibration failed"),
    QUEUE_OVERFLOW(-350, "Queue overflow"),
    INPUT_OVERRUN(-363, "Input buffer overrun");

    private static final int LONGEST_TEXT = 255;

    private final int number;
    private final String text;

    ErrorCode(int number, String text) {
        this.number = number;
        this.text = text;
    }

    /** Returns whether the command was not even understood. */
    public boolean isCommandError() {
        return number > -200;
    }

    /** Returns its bit in the standard event register. */
    int event() {
        if (isCommandError()) {
            return 32;
        }
        return number > -300 ? 16 : 8;
    }

    /** Returns it as the error queue shows it. Drivers split an entry at every comma, so its text has none. */
    String entry(String detail) {
        String whole = Ascii.of(detail.isEmpty() ? text : text + ";" + detail)
                .replace(", ", "; ")
                .replace(",", "<comma>");
        return number + ",\""
                + whole.substring(0, Math.min(whole.length(), LONGEST_TEXT)).replace('"', '\'') + '"';
    }
}
