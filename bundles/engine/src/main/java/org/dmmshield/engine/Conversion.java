package org.dmmshield.engine;

import java.time.Instant;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;

/**
 * One result of the converter.
 *
 * @param run the same for conversions with no change of scale and no fault between them
 * @param began a time on the shield's timeline that it did not begin before
 * @param settled whether it can be trusted after the last change of scale
 */
record Conversion(
        Scale scale, long counts, Calibration calibration, Instant time, long run, long began, boolean settled) {}
