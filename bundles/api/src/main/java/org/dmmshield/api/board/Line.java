package org.dmmshield.api.board;

/** The eight signals between the host and the shield, by their names in Digilent's manual. */
public enum Line {
    /** Header pin IO2: the relay for the 5 mA and 500 µA scales. */
    RLI(17),
    /** Header pin IO3: the relay for the 5 V scales and above. */
    RLU(27),
    /** Header pin IO4: the relay for ohms, continuity, diode and millivolts. */
    RLD(22),
    /** Header pin IO9: selects the EEPROM when high. */
    CS_EEPROM(25),
    /** Header pin IO10: selects the HY3131 when low. */
    CS_DMM(5),
    /** Header pin IO11: data from the shield, the host's only input. */
    DO(23),
    /** Header pin IO12: data to the shield. */
    DI(24),
    /** Header pin IO13: the clock of both chips. */
    CLK(16);

    private final int defaultGpio;

    Line(int defaultGpio) {
        this.defaultGpio = defaultGpio;
    }

    /** Returns the level at which no chip is selected and no relay pulled: high for {@link #CS_DMM} alone. */
    public boolean idleLevel() {
        return this == CS_DMM;
    }

    /**
     * Returns the usual BCM number on a Raspberry Pi. While a Pi boots, GPIO 0 to 8 are pulled up and the others down,
     * so these pins rest at their idle levels. None belongs to I2C, SPI0 or the serial port.
     */
    public int defaultGpio() {
        return defaultGpio;
    }
}
