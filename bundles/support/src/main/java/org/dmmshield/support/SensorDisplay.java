package org.dmmshield.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.SensorInput;

/** A sensor's values, with as many decimals as the meter's last digit is worth in the sensor's unit. */
public record SensorDisplay(String unit, int decimals) {
    private static final int USUAL_DECIMALS = 3;
    private static final int MOST_DECIMALS = 12;

    /** Returns the display for one reading on a scale. */
    public static SensorDisplay of(SensorInput input, Scale scale) {
        Sensor sensor = input.sensor();
        double digit = Math.pow(10, Display.prefixPower(scale) - Display.decimals(scale));
        double raw = input.raw().orElse(Double.NaN);
        double worth = Math.abs(sensor.valueAt(raw + digit) - sensor.valueAt(raw));
        // The margin keeps a digit that is worth exactly 0.001 from gaining a decimal by rounding.
        int decimals = worth > 0 ? (int) Math.ceil(-Math.log10(worth) - 1e-3) : USUAL_DECIMALS;
        return new SensorDisplay(sensor.unit(), Math.max(0, Math.min(MOST_DECIMALS, decimals)));
    }

    /** Returns a finite value: {@code 21.503 °C}. */
    public String value(double value) {
        return BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString() + " " + unit;
    }

    /** Returns an uncertainty to two digits, never understated: {@code ±1.3 °C}. */
    public String uncertainty(double uncertainty) {
        // Nine digits drop the binary residue, which would otherwise be rounded up.
        BigDecimal shown = new BigDecimal(uncertainty, new MathContext(9)).round(new MathContext(2, RoundingMode.UP));
        return "±" + shown.stripTrailingZeros().toPlainString() + " " + unit;
    }
}
