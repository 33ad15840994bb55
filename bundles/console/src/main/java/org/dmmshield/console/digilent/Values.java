package org.dmmshield.console.digilent;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.support.Display;
import org.dmmshield.support.Quantity;

/** Values as Digilent's library prints and reads them: six decimals, in the unit that goes with the scale. */
final class Values {
    private Values() {}

    static String show(double value, Scale scale) {
        return decimals(value * factor(scale), 6) + " " + Ascii.of(Display.unit(scale));
    }

    /** Rounds the exact binary value and keeps the sign of a zero, as C does and Java's formatter does not. */
    static String decimals(double value, int places) {
        return (Math.copySign(1, value) < 0 ? "-" : "")
                + new BigDecimal(Math.abs(value))
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    static String show(Coefficients coefficients) {
        return decimals(coefficients.mult(), 6) + ", " + decimals(coefficients.add(), 6);
    }

    /** Reads a reference. A bare number is in the unit that the scale displays. */
    static double reference(String text, Scale scale) throws CommandRefusal {
        try {
            double value = Quantity.parse(text, scale.unit());
            return text.codePoints().anyMatch(point -> Character.isLetter(point) && point != 'e' && point != 'E')
                    ? value
                    : value / factor(scale);
        } catch (IllegalArgumentException e) {
            throw new CommandRefusal(ErrorCode.ILLEGAL_VALUE, String.valueOf(e.getMessage()));
        }
    }

    private static double factor(Scale scale) {
        return Math.pow(10, -Display.prefixPower(scale));
    }
}
