package org.dmmshield.calibration.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.calibration.Tolerance;
import org.dmmshield.support.PrintedCoefficients;

/**
 * Makes up for what Digilent's exports lose, on one board: digits, which matter beside the offset of a microampere scale,
 * and the Arduino library's minus signs.
 */
final class SixDecimals {
    private static final double DIGIT = 1e-6;

    /** A tenth of the best stated accuracy, as a share of full scale. */
    private static final double WORTH_A_WARNING = 0.99e-4;

    private final Calibration board;
    private final boolean force;
    private final List<String> warnings = new ArrayList<>();
    private final List<Scale> unconfirmed = new ArrayList<>();

    SixDecimals(Calibration board, boolean force) {
        this.board = board;
        this.force = force;
    }

    /** Returns the coefficients to save for a row. */
    Coefficients choose(Row row) throws CalibrationException {
        if (!row.isRounded()) {
            return row.coefficients();
        }
        PrintedCoefficients printed = new PrintedCoefficients(row.scale(), row.coefficients(), board);
        Optional<Coefficients> exact = printed.exact();
        if (exact.isEmpty()) {
            checkSigns(row, printed);
        }
        warnOfLostDigits(row, exact.isPresent());
        return exact.orElse(row.coefficients());
    }

    /** Returns what the user should know of the rows so far. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!unconfirmed.isEmpty()) {
            all.add("Digilent's Arduino library drops the minus sign of a number between -1 and 0, and the board cannot"
                    + " confirm the signs of "
                    + unconfirmed.stream().map(Scale::name).collect(Collectors.joining(", "))
                    + ". Check each with a known value.");
        }
        return all;
    }

    private void checkSigns(Row row, PrintedCoefficients printed) throws CalibrationException {
        boolean fromArduino = row.line().fromArduino();
        Optional<String> lost = printed.lostSign()
                .or(() -> fromArduino ? printed.likelyLostSign(Tolerance.ofGain(row.scale())) : Optional.empty());
        if (lost.isPresent() && !force) {
            throw row.line().refusal(lost.get() + " Mend the row, or use --force to take it as it is.");
        }
        lost.ifPresent(cause -> warnings.add("Forced: " + cause));
        if (lost.isEmpty() && fromArduino) {
            unconfirmed.add(row.scale());
        }
    }

    private void warnOfLostDigits(Row row, boolean recovered) {
        double error = row.line().fromArduino() ? DIGIT : DIGIT / 2;
        double share = error / row.scale().fullScale()
                + error / Math.max(error, Math.abs(1.0 + row.coefficients().mult()));
        if (share >= WORTH_A_WARNING) {
            warnings.add(
                    recovered
                            ? row.scale()
                                    + ": six decimals would cost accuracy. The board's own exact values round to the same, and were kept."
                            : String.format(
                                    Locale.ROOT,
                                    "%s: six decimals may have cost up to %.2f %% of full scale. Calibrate this scale again.",
                                    row.scale(),
                                    100 * share));
        }
    }
}
