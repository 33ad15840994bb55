package org.dmmshield.api.calibration;

/**
 * An accepted point, in its scale's unit.
 *
 * @param measured the average of 20 uncalibrated readings
 * @param dispersion measured minus reference, as a share of the range: 0.01 is 1 %
 */
public record PointResult(Point point, double reference, double measured, double dispersion) {}
