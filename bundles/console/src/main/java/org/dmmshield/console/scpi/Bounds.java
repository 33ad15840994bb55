package org.dmmshield.console.scpi;

import java.math.BigDecimal;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;

/** What MIN, MAX and DEF stand for in one setting. */
record Bounds(double minimum, double maximum, double usual) {
    double check(double value) throws CommandRefusal {
        if (!(value >= minimum && value <= maximum)) {
            throw new CommandRefusal(
                    ErrorCode.OUT_OF_RANGE, "It takes " + plain(minimum) + " to " + plain(maximum) + ".");
        }
        return value;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
