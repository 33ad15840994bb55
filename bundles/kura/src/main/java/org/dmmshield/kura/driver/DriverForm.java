package org.dmmshield.kura.driver;

import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.PanelHelp;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The driver's own form. {@link Target} reads the values. */
@ObjectClassDefinition(
        id = ShieldDriver.PID,
        name = "DMM Shield Driver",
        description =
                "Makes the readings of a DMM Shield the channels of an asset. Add the shield first, under Services."
                        + PanelHelp.ADDRESS)
@interface DriverForm {
    @AttributeDefinition(name = "Shield", description = MeasuringKeys.SHIELD_HELP, required = false)
    String shield();

    @AttributeDefinition(
            name = "Allow uncalibrated values",
            description =
                    "Whether a shield that has lost both its calibrations still gives values. They can be several percent off, and nothing in the channel shows it.")
    boolean allow_uncalibrated() default false;
}
