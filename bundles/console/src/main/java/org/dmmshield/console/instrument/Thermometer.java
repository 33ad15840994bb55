package org.dmmshield.console.instrument;

import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Sensor;

/**
 * The settings of the temperature function, which last while another function is selected.
 *
 * @param platinum the sensor that {@link Probe#RTD} stands for
 */
public record Thermometer(boolean selected, Probe probe, Sensor platinum, Degrees degrees) {
    static final Thermometer DEFAULT = new Thermometer(false, Probe.RTD, Sensor.PT100, Degrees.C);

    /** The kinds of probe that two wires and ohms can read. */
    public enum Probe {
        RTD,
        THERMISTOR
    }

    /** A unit of temperature. */
    public enum Degrees {
        C("°C", 1, 0),
        F("°F", 1.8, 32),
        K("K", 1, 273.15);

        private final String symbol;
        private final double perKelvin;
        private final double atFreezing;

        Degrees(String symbol, double perKelvin, double atFreezing) {
            this.symbol = symbol;
            this.perKelvin = perKelvin;
            this.atFreezing = atFreezing;
        }

        public String symbol() {
            return symbol;
        }
    }

    public Sensor sensor() {
        return probe == Probe.RTD ? platinum : Sensor.NTC_44007;
    }

    public Thermometer withProbe(Probe kind) {
        return new Thermometer(selected, kind, platinum, degrees);
    }

    public Thermometer withPlatinum(Sensor sensor) {
        return new Thermometer(selected, probe, sensor, degrees);
    }

    public Thermometer withDegrees(Degrees unit) {
        return new Thermometer(selected, probe, platinum, unit);
    }

    Thermometer withSelected(boolean now) {
        return new Thermometer(now, probe, platinum, degrees);
    }

    /** Puts a sensor's reading in the chosen unit, if it is one of the temperature function. */
    Reading convert(Reading reading) {
        if (!selected || degrees == Degrees.C || reading.value().isEmpty()) {
            return reading;
        }
        double value = reading.value().getAsDouble() * degrees.perKelvin + degrees.atFreezing;
        return ConvertedReadings.of(reading, reading.status(), OptionalDouble.of(value), value < 0);
    }
}
