package org.dmmshield.standalone.shield;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dmmshield.api.Range;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.standalone.terminal.Times;
import org.dmmshield.support.Signals;
import org.dmmshield.support.Texts;

/**
 * How a command sets up a simulated shield.
 *
 * @param scale decides the jack, and the unit of {@code --sim-input}
 * @param usualSignal what is on the probes without {@code --sim-input}
 * @param anyScale whether the user chooses scales later, so that the input may have any unit
 */
public record SimulatedInput(Scale scale, Signal usualSignal, boolean anyScale) {
    private static final double LEVEL = 0.66;
    private static final double SENSOR_LEVEL = 0.22;
    private static final double SWING = 0.2;
    private static final Duration PERIOD = Duration.ofSeconds(20);
    private static final Pattern RAMP = Pattern.compile("([^/]{1,60}?)\\.\\.([^/]{1,60})(?:/(.*))?");

    public static SimulatedInput steady(Range range) {
        Scale scale = middle(range);
        return new SimulatedInput(scale, Signal.constant(LEVEL * scale.fullScale(), scale.unit()), false);
    }

    public static SimulatedInput moving(Range range) {
        Scale scale = middle(range);
        double full = scale.fullScale();
        return new SimulatedInput(
                scale, new Signal(Signal.Shape.SINE, scale.unit(), LEVEL * full, SWING * full, PERIOD), false);
    }

    /** Returns this bench with a level that every kind of sensor can give on its scale, if there is a sensor. */
    public SimulatedInput suiting(Analysis analysis) {
        double factor = analysis.sensor().isPresent() ? SENSOR_LEVEL / LEVEL : 1;
        Signal usual = usualSignal;
        return new SimulatedInput(
                scale,
                new Signal(
                        usual.shape(),
                        usual.unit(),
                        factor * usual.level(),
                        factor * usual.amplitude(),
                        usual.period()),
                anyScale);
    }

    /** Returns this bench for a command whose user chooses the scales. */
    public SimulatedInput forAnyScale() {
        return new SimulatedInput(scale, usualSignal, true);
    }

    private static Scale middle(Range range) {
        return range.scales().get((range.scales().size() - 1) / 2);
    }

    /**
     * Reads what the user put on the probes.
     *
     * @throws IllegalArgumentException with the cause and the choices
     */
    Signal parse(String text) {
        Matcher ramp = RAMP.matcher(text);
        if (!ramp.matches()) {
            return parseSteady(text);
        }
        Signal from = parseSteady(ramp.group(1));
        Signal to = parseSteady(ramp.group(2));
        if (from.shape() != Signal.Shape.CONSTANT
                || to.shape() != Signal.Shape.CONSTANT
                || from.unit() != to.unit()
                || ramp.group(3) == null) {
            throw new IllegalArgumentException(Texts.quote(text)
                    + " is no ramp. Give two values in one unit and the time between them, as in 4.2V..2.8V/5h.");
        }
        return new Signal(
                Signal.Shape.RAMP,
                from.unit(),
                (from.level() + to.level()) / 2,
                (to.level() - from.level()) / 2,
                Times.parse(ramp.group(3)));
    }

    private Signal parseSteady(String text) {
        Signal signal = Signals.parse(text, Optional.of(scale.unit()));
        if (signal.equals(Signal.OPEN)) {
            return signal;
        }
        Unit unit = signal.unit();
        if (unit != scale.unit() && !anyScale) {
            throw new IllegalArgumentException(Texts.quote(text) + " is in " + unit.symbol() + ", but " + scale
                    + " measures " + scale.unit().symbol() + ". Give a value in "
                    + scale.unit().symbol()
                    + " or \"open\", or choose a --scale from " + scalesIn(unit) + ".");
        }
        if (signal.level() < 0
                && signal.shape() == Signal.Shape.CONSTANT
                && scale.function().isAc()) {
            throw new IllegalArgumentException(Texts.quote(text) + " is negative, which an RMS value cannot be.");
        }
        return signal;
    }

    private static String scalesIn(Unit unit) {
        return Arrays.stream(Scale.values())
                .filter(other -> other.unit() == unit)
                .map(Scale::name)
                .collect(Collectors.joining(", "));
    }
}
