package org.dmmshield.calibration.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.support.Csv;

/** Writes our CSV. The serial number is the last column, so that a row which was cut off can never look whole. */
public final class Exporter {
    /** Stands for a serial number that is damaged. */
    static final String UNKNOWN_BOARD = "unknown";

    private Exporter() {}

    public static String csv(Calibration calibration) throws CalibrationException {
        if (calibration.user().isEmpty()
                && calibration.factory().isEmpty()
                && calibration.unsaved().isEmpty()) {
            throw new CalibrationException("There is nothing to export: both calibration blocks are damaged or blank.");
        }
        return Arrays.stream(Scale.values())
                .map(scale -> row(calibration, scale))
                .collect(Collectors.joining("\n", "index,scale,mult,add,serial\n", "\n"));
    }

    /** Returns one line that an import accepts. */
    public static String row(Calibration calibration, Scale scale) {
        Coefficients coefficients = calibration.coefficients(scale);
        // Float.toString gives enough digits to tell a float from its neighbours.
        return scale.index() + "," + scale + "," + coefficients.mult() + "," + coefficients.add() + ","
                + Csv.row(List.of(calibration.serial().orElse(UNKNOWN_BOARD)));
    }
}
