package org.dmmshield.kura.form;

import org.dmmshield.api.board.Shield;
import org.dmmshield.support.PanelHelp;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The form of a real shield. {@link GpioBoard} reads the values, because Kura's REST API lets any through. */
@ObjectClassDefinition(
        id = GpioShield.PID,
        name = "DMM Shield on GPIO",
        description = "A Digilent DMM Shield wired to this gateway. Pins are GPIO numbers, not positions on a header."
                + PanelHelp.ADDRESS)
@interface GpioShieldForm {
    @AttributeDefinition(
            name = "Switched on",
            description = "No pin is touched until this is true. Check the pin numbers against the wiring first.")
    boolean enabled() default false;

    @AttributeDefinition(name = "Shield name", description = CommonSettings.NAME_HELP, required = false)
    String name();

    @AttributeDefinition(name = "Allowed functions", description = CommonSettings.FUNCTIONS_HELP)
    String functions() default "all";

    @AttributeDefinition(
            name = "GPIO access",
            description =
                    "With Pi4J, a pin is a BCM number from 0 to 27 on a Raspberry Pi, CHIP:LINE such as gpiochip0:17, or the name of a line. "
                            + "With the Kura GPIO service, it is a terminal number.",
            options = {
                @Option(value = "PI4J", label = "Pi4J (Linux GPIO)"),
                @Option(value = "KURA", label = "Kura GPIO service")
            })
    String gpio_access() default "PI4J";

    @AttributeDefinition(
            name = "RLI pin",
            description = "To IO2, a relay. Use a pin that is pulled down at boot: 9 to 27 on a Raspberry Pi.")
    String pin_rli() default "17";

    @AttributeDefinition(name = "RLU pin", description = "To IO3, a relay. Use a pin that is pulled down at boot.")
    String pin_rlu() default "27";

    @AttributeDefinition(name = "RLD pin", description = "To IO4, a relay. Use a pin that is pulled down at boot.")
    String pin_rld() default "22";

    @AttributeDefinition(
            name = "CS_EEPROM pin",
            description =
                    "To IO9, which selects the calibration memory when high. Use a pin that is pulled down at boot.")
    String pin_cs_eeprom() default "25";

    @AttributeDefinition(
            name = "CS_DMM pin",
            description =
                    "To IO10, which selects the converter when low. Use a pin that is pulled up at boot: 0 to 8 on a Raspberry Pi.")
    String pin_cs_dmm() default "5";

    @AttributeDefinition(
            name = "DO pin",
            description = "From IO11: data from the shield. This is the reverse of the usual pin 11 of an Arduino.")
    String pin_do() default "23";

    @AttributeDefinition(name = "DI pin", description = "To IO12: data to the shield.")
    String pin_di() default "24";

    @AttributeDefinition(name = "CLK pin", description = "To IO13, the clock.")
    String pin_clk() default "16";

    @AttributeDefinition(
            name = "Clock half-period (microseconds)",
            description = "The Digilent library uses 10. Raise it if long wires give faults.",
            min = "1",
            max = "100")
    int clock_half_period_us() default 10;

    @AttributeDefinition(name = "State folder", description = CommonSettings.STATE_HELP)
    String state_directory() default CommonSettings.DEFAULT_STATE_DIRECTORY;

    @AttributeDefinition(name = "Lead resistance", description = CommonSettings.LEADS_HELP)
    String lead_resistance() default "0.05";

    @AttributeDefinition(
            name = CommonSettings.INTERVAL_LABEL,
            description = CommonSettings.INTERVAL_HELP,
            required = false,
            min = "0",
            max = "" + Shield.MAX_CALIBRATION_DAYS)
    int calibration_interval_days() default 0;
}
