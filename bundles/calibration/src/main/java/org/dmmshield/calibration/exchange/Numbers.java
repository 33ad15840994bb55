package org.dmmshield.calibration.exchange;

import java.util.regex.Pattern;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.support.Texts;

/** Reads the numbers of one file, which must agree on their decimal mark: otherwise 1,234 could mean two things. */
final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity|∞)");

    private String mark = "";

    static boolean looksLikeOne(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    float parse(Lines.Line line, String column, String cell) throws CalibrationException {
        if (!looksLikeOne(cell) && !NOT_FINITE.matcher(cell).matches()) {
            throw line.refusal(
                    column + " " + Texts.quote(cell) + " is not a number. Write it with no thousands separators.");
        }
        String used = cell.replaceAll("[^.,]", "");
        if (!used.isEmpty() && !mark.isEmpty() && !used.equals(mark)) {
            throw line.refusal(
                    column + " " + Texts.quote(cell) + " has another decimal mark than the numbers before it.");
        }
        mark = used.isEmpty() ? mark : used;
        float value = looksLikeOne(cell) ? Float.parseFloat(cell.replace(',', '.')) : Float.NaN;
        if (!Float.isFinite(value)) {
            throw line.refusal(column + " " + Texts.quote(cell) + " is not finite as a 32-bit float.");
        }
        return value;
    }
}
