package org.dmmshield.calibration.procedure;

import java.util.Optional;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;

/**
 * What an uncalibrated value is multiplied by before it is judged; the coefficients do not depend on it. It is 1, except
 * on a board for which Digilent's diode factor is about 1000 times too large.
 *
 * @param dispersion how far a point may then be from its reference, as a share of the range
 */
record RoughGain(double factor, double dispersion) {
    private static final RoughGain USUAL = new RoughGain(1, 0.2);
    private static final RoughGain CONTINUITY = new RoughGain(1, 0.5);

    /** Between a thousandth of Digilent's factor and what other meters with this chip use, with room for all. */
    private static final RoughGain GUESSED_DIODE = new RoughGain(1.1e-3, 0.5);

    /** No diode drop is as large, and none that can serve as a reference reads as little with the wrong factor. */
    private static final double LARGEST_TRUE_DIODE_VOLTS = 30;

    private static final double LEAST_USUAL_GAIN = 0.5;

    /** Returns that of a scale on a board, unless only a measurement can tell. */
    static Optional<RoughGain> known(Scale scale, Calibration board) {
        if (scale != Scale.Diode) {
            return Optional.of(scale == Scale.Continuity ? CONTINUITY : USUAL);
        }
        return Stream.of(board.factory(), board.user())
                .flatMap(Optional::stream)
                .map(block -> block.getOrDefault(scale, Coefficients.NONE))
                .filter(coefficients -> !coefficients.isNone() && coefficients.mult() > -1)
                .map(coefficients -> 1.0 + coefficients.mult())
                .map(gain -> gain < LEAST_USUAL_GAIN ? new RoughGain(gain, USUAL.dispersion) : USUAL)
                .findFirst();
    }

    /** Returns the diode's, by a measurement. A zero point tells nothing, so it gets the one that refuses less. */
    static RoughGain guess(Point point, double measured) {
        return point == Point.ZERO || Math.abs(measured) > LARGEST_TRUE_DIODE_VOLTS ? GUESSED_DIODE : USUAL;
    }
}
