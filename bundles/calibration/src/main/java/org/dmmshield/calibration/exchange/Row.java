package org.dmmshield.calibration.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.support.Texts;

/** One scale of a file to import. */
record Row(
        Lines.Line line,
        Scale scale,
        Coefficients coefficients,
        Optional<String> serial,
        String multText,
        String addText) {
    private static final Pattern SIX_DECIMALS = Pattern.compile("-?\\d+[.,]\\d{6}");
    private static final Pattern DIGILENTS_ROW_CUT_SHORT =
            Pattern.compile("\\d\\d, -?\\d+\\.\\d{6}, -?\\d+\\.?\\d{0,5}");
    private static final Pattern UP_TO_SIX_DECIMALS =
            Pattern.compile("[+-]?\\d*[.,]?\\d{0,6}|[+-]?\\d(?:[.,]\\d0*)?[eE]-0?[1-6]");

    static Row parse(Lines.Line line, Columns columns, Numbers numbers) throws CalibrationException {
        List<String> cells = line.cells();
        if (cells.size() < columns.needed()) {
            throw line.refusal("the row is cut off: it has " + cells.size() + " of " + columns.needed() + " values.");
        }
        if (cells.size() > columns.count()) {
            throw line.refusal("the row has " + cells.size() + " values, not " + columns.count()
                    + ". With decimal commas, separate the values by semicolons.");
        }
        Scale scale = scale(line, columns);
        String mult = cells.get(columns.mult());
        String add = cells.get(columns.add());
        Coefficients coefficients =
                new Coefficients(numbers.parse(line, "mult", mult), numbers.parse(line, "add", add));
        Optional<String> serial = columns.serial() < 0 ? Optional.empty() : Optional.of(cells.get(columns.serial()));
        return new Row(line, scale, coefficients, serial, mult, add);
    }

    /** Returns whether the row ends in a coefficient that may have lost digits. Nothing else would show a cut there. */
    boolean mayBeCutOff() {
        String last = line.cells().get(line.cells().size() - 1);
        if (!(last.equals(addText) || last.equals(multText))
                || SIX_DECIMALS.matcher(last).matches()) {
            return false;
        }
        return !line.terminated()
                || DIGILENTS_ROW_CUT_SHORT.matcher(line.text()).matches();
    }

    /** Returns whether the coefficients are too large to be a correction. The diode's factor may be off by 1000 on real boards. */
    boolean isImplausible() {
        return (Math.abs(coefficients.mult()) > 0.5 && scale != Scale.Diode)
                || Math.abs(coefficients.add()) > 0.2 * scale.fullScale();
    }

    /** Returns whether the numbers may have been rounded by Digilent's library; a spreadsheet drops their last zeros. */
    boolean isRounded() {
        return serial.isEmpty()
                && UP_TO_SIX_DECIMALS.matcher(multText).matches()
                && UP_TO_SIX_DECIMALS.matcher(addText).matches();
    }

    private static Scale scale(Lines.Line line, Columns columns) throws CalibrationException {
        Scale first = scale(line, line.cells().get(columns.index() >= 0 ? columns.index() : columns.scale()));
        if (columns.scale() >= 0 && scale(line, line.cells().get(columns.scale())) != first) {
            throw line.refusal("index " + first.index() + " is " + first + ", not "
                    + Texts.quote(line.cells().get(columns.scale())) + ".");
        }
        return first;
    }

    private static Scale scale(Lines.Line line, String cell) throws CalibrationException {
        return Scale.find(cell)
                .or(() -> Arrays.stream(Scale.values())
                        .filter(scale -> cell.matches("0*" + scale.index() + "([.,]0+)?"))
                        .findFirst())
                .orElseThrow(() ->
                        line.refusal(Texts.quote(cell) + " is neither the name of a scale nor an index from 0 to 26."));
    }
}
