package org.dmmshield.api.board;

/** The eleven wires between the host and the shield: the eight {@link Line}s and the power. */
public enum Wire {
    RLI,
    RLU,
    RLD,
    CS_EEPROM,
    CS_DMM,
    DO,
    DI,
    CLK,
    V5,
    V3_3,
    GND;

    /** Returns the wire that carries a line. */
    public static Wire of(Line line) {
        return valueOf(line.name());
    }

    /** Returns the name that people use, such as {@code CLK}, {@code 5V} or {@code 3V3}. */
    @Override
    public String toString() {
        return switch (this) {
            case V5 -> "5V";
            case V3_3 -> "3V3";
            default -> name();
        };
    }
}
