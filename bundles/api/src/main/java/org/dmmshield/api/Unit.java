package org.dmmshield.api;

/** The unit of a value. Values are never prefixed. */
public enum Unit {
    VOLT("V"),
    AMPERE("A"),
    OHM("Ohm");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** Returns {@code V}, {@code A} or {@code Ohm}, as a record spells it. */
    public String symbol() {
        return symbol;
    }
}
