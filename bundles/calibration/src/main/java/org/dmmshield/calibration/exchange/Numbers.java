package org.dmmshield.calibration.exchange;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.support.Texts;

/** Reads the numbers of one file. Where it mixes decimal marks, a number like 1,234 could mean two things. */
final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity|∞)");

    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Set<Character> marks = new HashSet<>();
    private Optional<CalibrationException> doubt = Optional.empty();

    static boolean looksLikeOne(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    float parse(Lines.Line line, String column, String cell) throws CalibrationException {
        if (!looksLikeOne(cell) && !NOT_FINITE.matcher(cell).matches()) {
            throw line.refusal(
                    column + " " + Texts.quote(cell) + " is not a number. Write it with no thousands separators.");
        }
        cell.chars().filter(c -> c == '.' || c == ',').forEach(c -> marks.add((char) c));
        if (doubt.isEmpty() && PERHAPS_THOUSANDS.matcher(cell).matches()) {
            doubt = Optional.of(line.refusal(column + " " + Texts.quote(cell)
                    + " is ambiguous, because the file has both decimal points and commas."));
        }
        if (marks.size() > 1 && doubt.isPresent()) {
            throw doubt.get();
        }
        float value = looksLikeOne(cell) ? Float.parseFloat(cell.replace(',', '.')) : Float.NaN;
        if (!Float.isFinite(value)) {
            throw line.refusal(column + " " + Texts.quote(cell) + " is not finite as a 32-bit float.");
        }
        return value;
    }
}
