package org.dmmshield.kura.driver;

/** What a channel gives of a reading. */
enum Yield {
    VALUE("The value in V or A or Ohm"),
    STATUS("The status: OK or OVER_RANGE or OVERLOAD or OPEN or FAULT"),
    UNCERTAINTY("The stated accuracy"),
    SCALE("The scale that took the reading"),
    SERIAL("The board's serial number"),
    CALIBRATION("The calibration in use: USER or FACTORY or UNSAVED or NONE"),
    LIMIT("The verdict of the limits: PASS or LOW or HIGH"),
    CONTINUITY("Whether the probes are connected");

    private final String label;

    Yield(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
