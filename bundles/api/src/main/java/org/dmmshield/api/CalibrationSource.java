package org.dmmshield.api;

/** Which coefficients were applied to a reading. */
public enum CalibrationSource {
    /** The EEPROM's user block. A new board has a copy of the factory block there. */
    USER,
    /** The EEPROM's factory block, because the user block is damaged. */
    FACTORY,
    /** New coefficients that have not been saved yet. */
    UNSAVED,
    /** None. The value may be wrong by several percent. */
    NONE
}
