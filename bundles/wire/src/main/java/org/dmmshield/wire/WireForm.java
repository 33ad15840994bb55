package org.dmmshield.wire;

import org.dmmshield.support.MeasuringHelp;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.PanelHelp;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/**
 * The form in Kura's wire composer, which a test holds to the table of measuring settings. {@link Plan} reads the values,
 * because Kura's REST API lets any through.
 */
@ObjectClassDefinition(
        id = ShieldWireComponent.PID,
        name = "DMM Shield",
        description = "Emits readings of a DMM Shield. Add the shield first, under Services." + PanelHelp.ADDRESS)
@interface WireForm {
    @AttributeDefinition(name = "Shield", description = MeasuringKeys.SHIELD_HELP, required = false)
    String shield();

    @AttributeDefinition(
            name = "Emit",
            description =
                    "When to take a reading. Envelopes that arrive faster than the meter can measure are merged, and counted in the field named merged.",
            options = {
                @Option(value = "TRIGGERED", label = "One record for each incoming envelope"),
                @Option(value = "STREAM", label = "Every conversion, without a trigger")
            })
    String mode() default "TRIGGERED";

    @AttributeDefinition(
            name = "Scale",
            description = MeasuringHelp.SCALE,
            options = {
                @Option(value = "VoltageDCAuto", label = "DC voltage, automatic"),
                @Option(value = "VoltageACAuto", label = "AC voltage, automatic"),
                @Option(value = "CurrentDCAuto", label = "DC current, automatic (mA jack)"),
                @Option(value = "CurrentACAuto", label = "AC current, automatic (mA jack)"),
                @Option(value = "ResistanceAuto", label = "Resistance, automatic"),
                @Option(value = "VoltageDC50", label = "DC voltage to 50 V, or what fits the sensor"),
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

    @AttributeDefinition(name = "Sensor", description = MeasuringHelp.SENSOR, required = false)
    String sensor();

    @AttributeDefinition(name = "Sensor leads", description = MeasuringHelp.LEADS, required = false)
    String sensor_leads();

    @AttributeDefinition(name = "Average", description = MeasuringHelp.AVERAGE, min = "1", max = "100")
    int average() default 1;

    @AttributeDefinition(
            name = "Rate",
            description = MeasuringHelp.RATE,
            options = {
                @Option(value = "2.5", label = "2.5 a second (as calibrated)"),
                        @Option(value = "5", label = "5 a second"),
                @Option(value = "10", label = "10 a second (lets 50 Hz hum in)"),
                        @Option(value = "20", label = "20 a second (lets hum in)"),
                @Option(value = "40", label = "40 a second (lets hum in)")
            })
    String rate() default "2.5";

    @AttributeDefinition(name = "Null", description = MeasuringHelp.NULL, required = false)
    String $null();

    @AttributeDefinition(name = "Low limit", description = MeasuringHelp.LOW, required = false)
    String limit_low();

    @AttributeDefinition(name = "High limit", description = MeasuringHelp.HIGH, required = false)
    String limit_high();

    @AttributeDefinition(name = "Hysteresis", description = MeasuringHelp.HYSTERESIS, required = false)
    String limit_hysteresis();

    @AttributeDefinition(name = "Continuity threshold", description = MeasuringHelp.THRESHOLD)
    String continuity_threshold() default "10";

    @AttributeDefinition(name = "Statistics", description = MeasuringHelp.STATISTICS, required = false)
    String statistics();

    @AttributeDefinition(name = "Total", description = MeasuringHelp.TOTAL, required = false)
    boolean total() default false;
}
