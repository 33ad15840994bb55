package org.dmmshield.calibration.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.support.Texts;

/** A calibration file that has been read whole and found sound. */
public final class ImportedFile {
    private static final Pattern SERIAL_REPLY = Pattern.compile("SerialNo = \"+([^\"]+)\"");
    private static final Pattern TERMINAL_TALK = Pattern.compile(
            "\"?(?:#|>|Received command|COMMAND:|Calibration on \\w+ done|OK\\b|ERROR\\b|WARNING, |PASS\\b|FAIL\\b|DMM[A-Z]).*");
    private static final Pattern STARTS_LIKE_A_ROW =
            Pattern.compile("[\"\\s,;]*\\d{1,2}\"?(?:\\s*(?:[,;|\\t]|$)|\\s+-?\\d+[.,]\\d)");
    private static final Pattern TWO_DECIMALS = Pattern.compile("\\d[.,]\\d{3}.*\\d[.,]\\d{3}");
    private static final int SERIAL_LENGTH = 12;
    private static final String CUT_SERIAL =
            "the row is cut off in the serial number, or a spreadsheet has shortened that";

    /** What to save on one board. */
    public record Fitted(Map<Scale, Coefficients> coefficients, List<String> warnings) {}

    private record Named(String serial, Lines.Line line) {
        /** A board's serial number may be short too, so this counts only where it is not the expected one. */
        boolean seemsCutOff() {
            return serial.length() < SERIAL_LENGTH && !serial.equals(Exporter.UNKNOWN_BOARD);
        }

        /** An earlier release took a padded serial number for damage, and exported it as unknown. */
        boolean isFor(String board) {
            return Set.of(board, "'" + board).contains(serial)
                    || (serial.equals(Exporter.UNKNOWN_BOARD) && board.length() < SERIAL_LENGTH);
        }
    }

    private final Map<Scale, Row> rows = new EnumMap<>(Scale.class);
    private final List<String> notes = new ArrayList<>();
    private final Numbers numbers = new Numbers();
    private Optional<Columns> header = Optional.empty();
    private Optional<Named> board = Optional.empty();

    private ImportedFile() {}

    public static ImportedFile parse(byte[] file) throws CalibrationException {
        if (file.length > CalibrationStore.LARGEST_IMPORT) {
            throw new CalibrationException("The file is larger than 1 MB. A calibration takes about 2 kB.");
        }
        ImportedFile imported = new ImportedFile();
        List<Lines.Line> lines = Lines.of(file);
        for (Lines.Line line : lines) {
            imported.read(line);
        }
        List<Lines.Line> commands = lines.stream()
                .flatMap(line -> line.after("DMMImportCalib ").stream())
                .toList();
        // A script for Digilent's terminal is a calibration too, but in a capture the export has the last word.
        if (imported.rows.isEmpty()) {
            for (Lines.Line line : commands) {
                imported.read(line);
            }
        } else {
            commands.forEach(line -> imported.notes.add("Line " + line.number() + " is a command, and was left out."));
        }
        if (imported.rows.isEmpty()) {
            throw new CalibrationException(
                    "The file has no calibration rows. Give a CSV export, or the output of DMMExportCalib, as text.");
        }

        return imported;
    }

    /** Checks that the file belongs to a board, and returns what to save on it. */
    public Fitted fitTo(Calibration present, boolean force) throws CalibrationException {
        List<String> warnings = new ArrayList<>(notes);
        String serial = present.serial().orElse(Exporter.UNKNOWN_BOARD).strip();
        if (board.isEmpty()) {
            warnings.add("The file names no board, so nothing shows that it belongs to this one.");
        } else if (!board.get().isFor(serial)) {
            String mismatch = "the file is for board " + Texts.quote(board.get().serial()) + ", but this is "
                    + Texts.quote(serial) + ".";
            if (!force) {
                throw board.get()
                        .line()
                        .refusal((board.get().seemsCutOff() ? CUT_SERIAL + ", or " : "") + mismatch
                                + " Use --force if you are sure.");
            }
            warnings.add("Forced: " + mismatch);
        }
        Map<Scale, Coefficients> coefficients = new EnumMap<>(Scale.class);
        SixDecimals sixDecimals = new SixDecimals(present, force);
        for (Row row : rows.values()) {
            coefficients.put(row.scale(), sixDecimals.choose(row));
        }
        warnings.addAll(sixDecimals.warnings());
        for (Row row : rows.values()) {
            if (row.isImplausible()) {
                warnings.add(row.scale() + ": line " + row.line().number()
                        + " changes readings by far more than a calibration does. Check it.");
            } else if (row.coefficients().isNone()) {
                warnings.add(row.scale() + ": both coefficients are zero, so its readings will be uncalibrated.");
            }
        }
        return new Fitted(coefficients, warnings);
    }

    private void read(Lines.Line line) throws CalibrationException {
        Matcher serialReply = SERIAL_REPLY.matcher(line.text());
        Optional<Columns> columns = Columns.fromHeader(line);
        if (serialReply.find()) {
            name(serialReply.group(1), line);
        } else if (columns.isPresent()) {
            header = columns;
        } else if (isRow(line)) {
            Row row = Row.parse(line, header.orElseGet(() -> Columns.guess(line)), numbers);
            if (row.serial().isPresent()) {
                name(row.serial().get(), line);
            }
            if (row.mayBeCutOff()) {
                throw line.refusal(
                        "the row seems cut off in its last number. If it is whole, give that six decimals and end the line.");
            }
            Row earlier = rows.putIfAbsent(row.scale(), row);
            if (earlier != null && !earlier.coefficients().equals(row.coefficients())) {
                throw line.refusal(row.scale() + " has two values. The other is in line "
                        + earlier.line().number() + ".");
            }
        }
    }

    /** Anything like a row must be one, so that a damaged row is never skipped as if it were a title. */
    private boolean isRow(Lines.Line line) {
        if (TERMINAL_TALK.matcher(line.text()).matches()) {
            return false;
        }
        String first = line.cells().get(0);
        long numeric = line.cells().stream().filter(Numbers::looksLikeOne).count();
        boolean amongRows = !rows.isEmpty() || header.isPresent();
        return line.fromArduino()
                || STARTS_LIKE_A_ROW.matcher(line.text()).lookingAt()
                || numeric >= 2
                || Scale.find(first).isPresent()
                || (amongRows
                        && (numeric > 0 || TWO_DECIMALS.matcher(line.text()).find()));
    }

    private void name(String serial, Lines.Line line) throws CalibrationException {
        Named named = new Named(serial, line);
        if (board.isPresent() && !board.get().serial().equals(serial)) {
            throw line.refusal(
                    named.seemsCutOff()
                            ? CUT_SERIAL + "."
                            : "board " + Texts.quote(serial) + " is another than in line "
                                    + board.get().line().number() + ".");
        }
        board = board.or(() -> Optional.of(named));
    }
}
