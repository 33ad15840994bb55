package org.dmmshield.api.check;

import java.util.Optional;

/** The steps of a check, in their order. Those without an instruction need no person, and move no relay. */
public enum Step {
    /** Copies the EEPROM to the gateway, before anything else is sent. */
    BACKUP("Back up the EEPROM", ""),
    /** Finds out which of the two chips answer. */
    CHIPS("Both chips answer", ""),
    /** Counts bit errors at several bus clocks. */
    CLOCK("Bit errors at each bus clock", ""),
    /** Times the conversions, which shows the crystal and lost flags. */
    TIMING("Timing of the conversions", ""),
    /** Measures a short, which shows RLD, the zero and the noise. */
    SHORTED(
            "Shorted probes",
            "Take the probes out of any circuit. Put the leads in V/Ω (J1) and COM (J2), and hold their tips together."),
    /** Measures nothing at all, which must be an overload on ohms. */
    OPEN("Open probes", "Leave the leads in V/Ω (J1) and COM (J2), with their tips apart and touching nothing."),
    /** Measures the board's own shunts, which shows the fuse and RLI. */
    LINKED("The fuse and the shunts", "Link V/Ω (J1) to mA (J3) with one lead. Connect nothing else."),
    /** Measures a few volts, which shows RLU, the settling and the gain at each rate. */
    BATTERY(
            "A battery",
            "Put the leads in V/Ω (J1) and COM (J2), and connect a battery of 1.2 to 4.5 V, with plus to V/Ω.");

    private final String title;
    private final String instruction;

    Step(String title, String instruction) {
        this.title = title;
        this.instruction = instruction;
    }

    /** Returns a few words to head the step with. */
    public String title() {
        return title;
    }

    /** Returns what a person must connect first, in whole sentences, if the step needs a person. */
    public Optional<String> instruction() {
        return instruction.isEmpty() ? Optional.empty() : Optional.of(instruction);
    }
}
