package org.dmmshield.console.scpi;

import java.util.OptionalDouble;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.console.instrument.Calculations;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.Setup;

/**
 * A resolution that a script asked for, and the integration time that it chooses. That time always rejects hum.
 *
 * @param step in the function's unit, or 0 for every digit of whichever scale is in use
 */
record Resolution(double step, double cycles) {
    static final Resolution DEFAULT = new Resolution(0, Setup.DEFAULT_CYCLES);

    private static final Bounds ACCEPTED = new Bounds(0, Calculations.LARGEST, 0);

    /** Of 5½ digits, the last is this many places after the first. */
    private static final int DECIMALS = 5;

    /** An automatic range is judged by its least sensitive scale, so that the resolution holds on all of them. */
    static Resolution of(Parameter given, Range range) throws CommandRefusal {
        Bounds bounds = bounds(range.scales().get(0));
        if (given.is("MINimum")) {
            return new Resolution(0, Setup.MOST_CYCLES);
        }
        if (given.is("DEFault")) {
            return DEFAULT;
        }
        OptionalDouble named = given.named(bounds);
        double step = named.isPresent() ? named.getAsDouble() : given.value(range.unit(), ACCEPTED);
        if (step >= bounds.maximum()) {
            return new Resolution(step, Setup.FEWEST_CYCLES_WITHOUT_HUM);
        }
        return new Resolution(step, step >= bounds.minimum() ? Setup.DEFAULT_CYCLES : Setup.MOST_CYCLES);
    }

    /** Returns the last digits of 5½ and of 4½. */
    static Bounds bounds(Scale scale) {
        double digit = lastDigit(scale, DECIMALS);
        return new Bounds(digit, lastDigit(scale, DECIMALS - 1), digit);
    }

    /** Returns the resolution that was asked for, or the scale's last digit if that is coarser. */
    static double inEffect(Setup setup, Scale scale) {
        return Math.max(setup.resolution(scale.function()), bounds(scale).minimum());
    }

    /** AC has one integration time. */
    Setup applyTo(Setup setup, MeterFunction function) {
        return setup.withIntegration(function, function.isAc() ? Setup.DEFAULT_CYCLES : cycles, step);
    }

    /** Read from text, so that it equals a script's own 1E-5 to the last bit. */
    private static double lastDigit(Scale scale, int decimals) {
        return Double.parseDouble("1E" + ((int) Math.floor(Math.log10(scale.fullScale())) - decimals));
    }
}
