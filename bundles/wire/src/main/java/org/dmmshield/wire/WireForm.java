package org.dmmshield.wire;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The form in Kura's wire composer. {@link Plan} reads the values, because Kura's REST API lets any through. */
@ObjectClassDefinition(
        id = ShieldWireComponent.PID,
        name = "DMM Shield",
        description = "Emits readings of a DMM Shield. Add the shield first, under Services.")
@interface WireForm {
    @AttributeDefinition(name = "Shield", description = "The name of a shield that was added under Services.")
    String shield();

    @AttributeDefinition(
            name = "Emit",
            description =
                    "When to take a reading. Envelopes that arrive faster than the meter can measure are merged, and counted in the field 'merged'.",
            options = {
                @Option(value = "TRIGGERED", label = "One record for each incoming envelope"),
                @Option(value = "STREAM", label = "Every conversion, without a trigger")
            })
    String mode() default "TRIGGERED";

    @AttributeDefinition(
            name = "Scale",
            description =
                    "What to measure. Never exceed 50 V DC or 30 V AC, and never measure resistance, continuity or a diode on a live circuit.",
            options = {
                @Option(value = "VoltageDC50", label = "DC voltage to 50 V"),
                @Option(value = "VoltageDC5", label = "DC voltage to 5 V"),
                @Option(value = "VoltageDC500m", label = "DC voltage to 500 mV"),
                @Option(value = "VoltageDC50m", label = "DC voltage to 50 mV"),
                @Option(value = "VoltageAC30", label = "AC voltage to 30 V"),
                @Option(value = "VoltageAC5", label = "AC voltage to 5 V"),
                @Option(value = "VoltageAC500m", label = "AC voltage to 500 mV"),
                @Option(value = "VoltageAC50m", label = "AC voltage to 50 mV"),
                @Option(value = "CurrentDC5", label = "DC current to 5 A (A jack)"),
                @Option(value = "CurrentDC500m", label = "DC current to 500 mA (mA jack)"),
                @Option(value = "CurrentDC50m", label = "DC current to 50 mA (mA jack)"),
                @Option(value = "CurrentDC5m", label = "DC current to 5 mA (mA jack)"),
                @Option(value = "CurrentDC500u", label = "DC current to 500 uA (mA jack)"),
                @Option(value = "CurrentAC5", label = "AC current to 5 A (A jack)"),
                @Option(value = "CurrentAC500m", label = "AC current to 500 mA (mA jack)"),
                @Option(value = "CurrentAC50m", label = "AC current to 50 mA (mA jack)"),
                @Option(value = "CurrentAC5m", label = "AC current to 5 mA (mA jack)"),
                @Option(value = "CurrentAC500u", label = "AC current to 500 uA (mA jack)"),
                @Option(value = "Resistance50M", label = "Resistance to 50 MOhm"),
                @Option(value = "Resistance5M", label = "Resistance to 5 MOhm"),
                @Option(value = "Resistance500k", label = "Resistance to 500 kOhm"),
                @Option(value = "Resistance50k", label = "Resistance to 50 kOhm"),
                @Option(value = "Resistance5k", label = "Resistance to 5 kOhm"),
                @Option(value = "Resistance500", label = "Resistance to 500 Ohm"),
                @Option(value = "Resistance50", label = "Resistance to 50 Ohm"),
                @Option(value = "Continuity", label = "Continuity"),
                @Option(value = "Diode", label = "Diode")
            })
    String scale() default "VoltageDC50";

    @AttributeDefinition(
            name = "Average",
            description = "How many conversions make one record. One overload among them makes the record an overload.",
            min = "1",
            max = "100")
    int average() default 1;
}
