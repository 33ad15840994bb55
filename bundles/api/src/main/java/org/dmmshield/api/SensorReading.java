package org.dmmshield.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A reading in a sensor's unit, and what it was made from. Where it has no value, its {@code negative} says at which end
 * of the sensor's values it left, so that limits and overload codes point the right way.
 */
public record SensorReading(Reading reading, SensorInput input) {
    /** Converts what a meter measured. A broken sensor gives no value. */
    public static SensorReading of(Sensor sensor, Reading raw) {
        Optional<Scale> scale = raw.scale().filter(taken -> raw.status() != Status.FAULT);
        if (scale.isEmpty()) {
            return new SensorReading(raw, new SensorInput(sensor, OptionalDouble.empty(), Optional.empty()));
        }
        if (scale.get().function() != sensor.fittingRange().function()) {
            sensor.check(scale.get());
        }
        Curve.Span sound = sensor.curve().sound();
        if (raw.value().isEmpty()) {
            // An overload says nothing about the sensor unless the scale holds all that a sound one gives.
            boolean telling = scale.get().fullScale() >= sound.high() + sensor.leads();
            return telling
                    ? outside(sensor, raw, raw.negative())
                    : withoutValue(sensor, raw, raw.status(), raw.negative(), Optional.empty());
        }
        double electrical = raw.value().getAsDouble() - sensor.leads();
        double doubt = scale.get().accuracy().orElse(0);
        // On too coarse a scale, a short or an open loop could read as a value inside the span.
        if (electrical < sound.low() || (sound.low() > 0 && electrical <= doubt)) {
            return outside(sensor, raw, true);
        }
        return electrical > sound.high() ? outside(sensor, raw, false) : inside(sensor, raw, electrical, doubt);
    }

    private static SensorReading inside(Sensor sensor, Reading raw, double electrical, double doubt) {
        Curve curve = sensor.curve();
        double value = curve.valueAt(electrical);
        boolean rated = electrical + doubt >= curve.rated().low()
                && electrical - doubt <= curve.rated().high();
        // The curve may bend within the uncertainty, so the worse side counts.
        OptionalDouble uncertainty = raw.uncertainty().stream()
                .map(reach -> Math.max(
                        Math.abs(curve.valueAt(electrical + reach) - value),
                        Math.abs(curve.valueAt(electrical - reach) - value)))
                .filter(reach -> rated && Double.isFinite(reach))
                .findFirst();
        return new SensorReading(
                changed(
                        raw,
                        rated ? raw.status() : Status.OVER_RANGE,
                        OptionalDouble.of(value),
                        value < 0,
                        uncertainty),
                new SensorInput(sensor, raw.value(), Optional.empty()));
    }

    private static SensorReading outside(Sensor sensor, Reading raw, boolean below) {
        boolean loop = sensor.curve() instanceof LoopCurve;
        String problem;
        if (!loop) {
            problem = below
                    ? "The resistance is below the sensor's span. Look for a short."
                    : "The resistance is above the sensor's span. Look for a broken wire.";
        } else if (!below) {
            problem = "The loop carries over 21 mA. The transmitter reports a failure, or is shorted.";
        } else if (raw.value().orElse(-1) < -1e-3) {
            problem = "The loop's current is negative. Swap the leads.";
        } else {
            problem = "The loop carries under 3.6 mA. It is broken or has no supply, or the transmitter has failed.";
        }
        return withoutValue(sensor, raw, loop == below ? Status.OPEN : Status.OVERLOAD, below, Optional.of(problem));
    }

    private static SensorReading withoutValue(
            Sensor sensor, Reading raw, Status status, boolean below, Optional<String> problem) {
        OptionalDouble none = OptionalDouble.empty();
        return new SensorReading(
                changed(raw, status, none, below == sensor.curve().rises(), none),
                new SensorInput(sensor, raw.value(), problem));
    }

    private static Reading changed(
            Reading raw, Status status, OptionalDouble value, boolean negative, OptionalDouble uncertainty) {
        return new Reading(
                raw.time(),
                raw.sequence(),
                raw.shield(),
                raw.serial(),
                raw.scale(),
                status,
                value,
                negative,
                uncertainty,
                raw.calibration(),
                raw.error(),
                raw.nanos());
    }
}
