package org.dmmshield.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.Coefficients;

/**
 * One scale's coefficients as Digilent's libraries print them, with six decimals, held against those that the board has.
 * The PIC32 and Zynq libraries round. The Arduino library cuts off, and drops the sign of a number between -1 and 0.
 */
public final class PrintedCoefficients {
    private final Scale scale;
    private final Coefficients printed;
    private final List<Coefficients> known;

    public PrintedCoefficients(Scale scale, Coefficients printed, Calibration board) {
        this.scale = scale;
        this.printed = printed;
        known = Stream.of(
                        board.user().map(block -> block.get(scale)),
                        Optional.of(board.coefficients(scale)),
                        board.factory().map(block -> block.get(scale)))
                .flatMap(Optional::stream)
                .filter(coefficients -> !coefficients.isNone())
                .toList();
    }

    /** Returns the board's own coefficients that print like these, with the digits that the print did not show. */
    public Optional<Coefficients> exact() {
        return known.stream()
                .filter(own -> printsAs(own.mult(), printed.mult()) && printsAs(own.add(), printed.add()))
                .findFirst();
    }

    /** Returns the cause of a refusal, if these are the board's own coefficients but for a minus sign. */
    public Optional<String> lostSign() {
        return known.stream()
                .filter(own -> exact().isEmpty())
                .filter(own -> printsPerhapsUnsignedAs(own.mult(), printed.mult())
                        && printsPerhapsUnsignedAs(own.add(), printed.add()))
                .findFirst()
                .map(this::lostSignOf);
    }

    /**
     * Returns the cause of a refusal, if the gain is near one of the board's only with a minus sign. That shows a lost
     * sign in another calibration than the board holds, but it is evidence only for a row from the Arduino library.
     *
     * @param tolerance how far two calibrations of one board may differ, as a share of the gain
     */
    public Optional<String> likelyLostSign(double tolerance) {
        float mult = printed.mult();
        if (mult <= 0 || mult >= 1 || known.stream().anyMatch(own -> isNear(own, mult, tolerance))) {
            return Optional.empty();
        }
        return known.stream()
                .filter(own -> isNear(own, -mult, tolerance))
                .findFirst()
                .map(this::lostSignOf);
    }

    private String lostSignOf(Coefficients own) {
        return String.format(
                Locale.ROOT,
                "%s has lost its minus sign, which Digilent's Arduino library drops between -1 and 0."
                        + " With the signs that the board holds, it is %.6f, %.6f.",
                scale,
                Math.copySign(printed.mult(), own.mult()),
                Math.abs(printed.add()) < 1 ? Math.copySign(printed.add(), own.add()) : printed.add());
    }

    private static boolean isNear(Coefficients own, float mult, double tolerance) {
        return Math.abs(mult - own.mult()) <= tolerance * (1.0 + own.mult());
    }

    private static boolean printsPerhapsUnsignedAs(float exact, float printed) {
        return printsAs(exact, printed) || (exact > -1 && exact < 0 && printsAs(-exact, printed));
    }

    private static boolean printsAs(float exact, float printed) {
        return Stream.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN)
                .anyMatch(mode -> new BigDecimal(exact).setScale(6, mode).floatValue() == printed);
    }
}
