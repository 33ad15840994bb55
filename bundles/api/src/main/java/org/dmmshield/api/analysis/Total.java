package org.dmmshield.api.analysis;

import java.time.Duration;

/**
 * The value summed over time in hours, since the first reading.
 *
 * @param unit such as {@code Ah} or {@code °C·h}
 * @param counted the time that entered the sum
 * @param missing the time that did not, because nothing is known of the value then
 */
public record Total(double value, String unit, Duration counted, Duration missing) {}
