package org.dmmshield.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;

/**
 * Values as a 5½ digit meter shows them, in any locale. The scale fixes the prefix and the decimal point, so that digits
 * keep their places as the value moves.
 */
public final class Display {
    private static final int DIGITS = 6;

    private Display() {}

    /** Returns a finite value with every digit of the scale: {@code 3.30000 V}, {@code 4.70000 kΩ}. */
    public static String value(double value, Scale scale) {
        return prefixed(value, scale, RoundingMode.HALF_EVEN).toPlainString() + " " + unit(scale);
    }

    /** Returns an uncertainty in the unit of {@link #value}, never understated: {@code ±0.005 V}. */
    public static String uncertainty(double uncertainty, Scale scale) {
        BigDecimal shown = prefixed(uncertainty, scale, RoundingMode.UP).stripTrailingZeros();
        return "±" + shown.toPlainString() + " " + unit(scale);
    }

    /** Returns the scale's displayed unit: {@code mV}, {@code µA}, {@code MΩ}. */
    public static String unit(Scale scale) {
        String prefix =
                switch (prefixPower(scale)) {
                    case -6 -> "µ";
                    case -3 -> "m";
                    case 3 -> "k";
                    case 6 -> "M";
                    default -> "";
                };
        return prefix + (scale.unit() == Unit.OHM ? "Ω" : scale.unit().symbol());
    }

    /** Returns the power of ten that the scale's prefix stands for: -3 for {@code mV}. */
    public static int prefixPower(Scale scale) {
        return 3 * Math.floorDiv(decade(scale), 3);
    }

    /** Returns how many digits follow the decimal point. */
    public static int decimals(Scale scale) {
        return DIGITS - (decade(scale) - prefixPower(scale) + 1);
    }

    private static BigDecimal prefixed(double value, Scale scale, RoundingMode rounding) {

        // Twelve digits drop the binary residue, which would otherwise be rounded up.
        return new BigDecimal(value, new MathContext(12))
                .scaleByPowerOfTen(-prefixPower(scale))
                .setScale(decimals(scale), rounding);
    }

    private static int decade(Scale scale) {
        return (int) Math.floor(Math.log10(scale.fullScale()));
    }
}
