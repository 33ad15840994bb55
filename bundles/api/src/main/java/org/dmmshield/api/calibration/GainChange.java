package org.dmmshield.api.calibration;

import org.dmmshield.api.Scale;

/**
 * A gain that is further from the factory's than ageing explains, as a mistyped reference makes it.
 *
 * @param percent how far readings move: 4 if they rise by 4 %, and -4 if they fall by as much
 * @param sentence for the user, with the scale, the percentage and what to check
 * @see CalibrationStore#gainChanges
 */
public record GainChange(Scale scale, double percent, String sentence) {}
