package org.dmmshield.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The electrical side of a sensor's result.
 *
 * @param raw what the meter measured, leads included, in {@link Sensor#rawUnit()}; a broken sensor may have it too
 * @param problem why there is no value, and what to check, if the sensor is the cause
 */
public record SensorInput(Sensor sensor, OptionalDouble raw, Optional<String> problem) {}
