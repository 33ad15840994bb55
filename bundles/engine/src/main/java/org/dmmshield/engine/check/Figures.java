package org.dmmshield.engine.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Numbers as a report shows them, in any locale. */
final class Figures {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    /** Returns three digits and the unit, or "an overload" for an infinity. */
    static String of(double value, String unit) {
        return Double.isFinite(value) ? rounded(value) + " " + unit : "an overload";
    }

    static String rounded(double value) {
        return new BigDecimal(value, THREE_DIGITS).stripTrailingZeros().toPlainString();
    }

    static String micros(Duration duration) {
        return of((double) duration.toNanos() / 1e3, "µs");
    }

    static String millis(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(nanos) + " ms";
    }
}
