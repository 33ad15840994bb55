package org.dmmshield.calibration.exchange;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.dmmshield.api.calibration.Coefficients;

/** Digilent's export rounds to six decimals, which is coarse beside the offset of a microampere scale. */
final class SixDecimals {
    private static final double HALF_A_DIGIT = 0.5e-6;

    /** A tenth of the best stated accuracy, as a share of full scale. */
    private static final double WORTH_A_WARNING = 0.99e-4;

    private SixDecimals() {}

    /** Returns the coefficients to save for a row, and adds a warning if rounding has cost accuracy. */
    static Coefficients choose(Row row, Coefficients present, List<String> warnings) {
        Coefficients given = row.coefficients();
        if (!row.isRounded()) {
            return given;
        }
        boolean sameCalibration = roundsTo(present.mult(), given.mult()) && roundsTo(present.add(), given.add());
        double share = HALF_A_DIGIT / row.scale().fullScale()
                + HALF_A_DIGIT / Math.max(HALF_A_DIGIT, Math.abs(1.0 + given.mult()));
        if (share >= WORTH_A_WARNING) {
            warnings.add(
                    sameCalibration
                            ? row.scale()
                                    + ": six decimals would cost accuracy. The board's own exact values round to the same, and were kept."
                            : String.format(
                                    Locale.ROOT,
                                    "%s: six decimals may have cost up to %.2f %% of full scale. Calibrate this scale again.",
                                    row.scale(),
                                    100 * share));
        }
        return sameCalibration ? present : given;
    }

    private static boolean roundsTo(float exact, float rounded) {
        return new BigDecimal(exact).setScale(6, RoundingMode.HALF_EVEN).floatValue() == rounded;
    }
}
