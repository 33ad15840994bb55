package org.dmmshield.api.simulation;

import java.time.Duration;
import org.dmmshield.api.Unit;

/**
 * What is on a simulated shield's probes. AC scales read a voltage or a current as its RMS value, unless it is
 * a {@link Shape#RIPPLE}. The diode scale reads a voltage as the forward drop.
 *
 * @param shape how it moves
 * @param unit whether it is a voltage, a current or a resistance
 * @param level the constant, or the middle of a sine or ramp
 * @param amplitude how far a sine or ramp goes to each side of the level
 * @param period one cycle of a sine or ramp, which starts when the signal is applied
 */
public record Signal(Shape shape, Unit unit, double level, double amplitude, Duration period) {
    /** Nothing is connected. */
    public static final Signal OPEN = new Signal(Shape.OPEN, Unit.OHM, 0, 0, Duration.ofSeconds(1));

    /** How a signal moves. */
    public enum Shape {
        /** Nothing is connected. */
        OPEN,
        /** It stays at the level. */
        CONSTANT,
        /** It swings around the level, upwards first. */
        SINE,
        /** It rises from level minus amplitude to level plus amplitude, then starts again. */
        RAMP,
        /** A sine on a DC level. DC scales read the level, and AC scales the sine, unless the level clips it. */
        RIPPLE
    }

    /** Checks that the numbers are finite and the period is positive. */
    public Signal {
        if (!Double.isFinite(level) || !Double.isFinite(amplitude) || period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("A signal needs finite values and a positive period.");
        }
    }

    /** Returns a DC level with 50 Hz of this RMS value on top. */
    public static Signal withRipple(double level, double rms, Unit unit) {
        return new Signal(Shape.RIPPLE, unit, level, Math.sqrt(2) * rms, Duration.ofMillis(20));
    }

    /** Returns a steady signal. */
    public static Signal constant(double level, Unit unit) {
        return new Signal(Shape.CONSTANT, unit, level, 0, Duration.ofSeconds(1));
    }
}
