package org.dmmshield.api;

/** Where the red lead goes. The black one always goes to COM (J2). */
public enum Jack {
    /** J1: volts, ohms, continuity and diode. */
    VOLT_OHM,
    /** J3: currents up to 500 mA. */
    MILLIAMP,
    /** J4: currents up to 5 A. */
    AMP
}
