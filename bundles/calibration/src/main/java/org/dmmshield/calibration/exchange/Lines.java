package org.dmmshield.calibration.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmmshield.api.calibration.CalibrationException;

/** Turns a file, however it was saved or captured, into lines of cells. */
final class Lines {
    private static final Pattern TERMINAL_CODES =
            Pattern.compile("\\x1B\\[[0-9;?]*[A-Za-z]|[\\x00\\x1A\\uFEFF\\u200B]");

    /** What the Arduino serial monitor and terminal loggers put before a line. */
    private static final Pattern TIME_STAMP = Pattern.compile(
            "^(?:(?:[\\d./-]{8,10}[ T])?\\d\\d:\\d\\d:\\d\\d(?:[.:]\\d+)?(?: -?>|\\s)|\\[[^\\]]{0,40}\\d:\\d\\d[^\\]]{0,20}\\])");

    private static final int LONGEST_LINE = 1000;

    private static final String ARDUINO_REPLY = "Exported calibration data:";

    /**
     * A line, without what a terminal puts before it.
     *
     * @param terminated whether a line end follows
     * @param fromArduino whether it is the rest of that library's reply to an export
     */
    record Line(int number, String text, List<String> cells, boolean terminated, boolean fromArduino) {
        /** Returns the rest of this line, if it starts with a prefix. */
        Optional<Line> after(String prefix) {
            return Optional.of(text)
                    .filter(whole -> whole.startsWith(prefix))
                    .map(whole -> whole.substring(prefix.length()).strip())
                    .filter(rest -> !Lines.cells(rest).isEmpty())
                    .map(rest -> new Line(number, rest, Lines.cells(rest), terminated, fromArduino));
        }

        CalibrationException refusal(String cause) {
            return new CalibrationException("Line " + number + ": " + cause);
        }
    }

    private Lines() {}

    /** Returns the lines that are not blank. */
    static List<Line> of(byte[] file) throws CalibrationException {
        String text = new String(file, charset(file));
        String[] raw = TERMINAL_CODES.matcher(text).replaceAll("").split("\r*\n|\r", -1);
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < raw.length; i++) {
            String plain = raw[i].replace('\u2212', '-').replaceAll("\\p{Zs}", " ");
            String line = TIME_STAMP.matcher(plain).replaceFirst("").strip();
            if (line.length() > LONGEST_LINE) {
                throw new CalibrationException("Line " + (i + 1) + ": it is too long for a calibration file.");
            }
            String rest = line.replaceFirst("(?i)^(\"?)" + ARDUINO_REPLY + "\\s*", "$1");
            List<String> cells = cells(rest);
            if (!cells.isEmpty()) {
                lines.add(new Line(i + 1, rest, cells, i < raw.length - 1, !rest.equals(line)));
            }
        }
        return lines;
    }

    /** Everything that matters is ASCII, so which legacy code page it is makes no difference. */
    private static Charset charset(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.matches("(fffe|feff).*|00..00..")) {
            return StandardCharsets.UTF_16;
        }
        if (start.matches("..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return new String(file, UTF_8).indexOf('\uFFFD') < 0 || start.startsWith("efbbbf")
                ? UTF_8
                : StandardCharsets.ISO_8859_1;
    }

    /** Splits at the first separator that gives several cells, without empty ones at either end. */
    private static List<String> cells(String line) {
        String rest = line;
        for (char separator : new char[] {'\t', ';', '|', ','}) {
            List<String> cells = split(rest, separator);
            if (cells.size() != 1) {
                return cells;
            }
            // A spreadsheet may have kept a whole row in one cell, with padding after it.
            rest = rest.indexOf(separator) >= 0 && separator != ',' ? cells.get(0) : rest;
        }
        List<String> cells = split(rest, ',');
        return cells.get(0).contains(",") ? split(cells.get(0), ',') : cells;
    }

    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                cells.add(unquote(line.substring(start, i).strip()));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells.stream().dropWhile(String::isEmpty).toList();
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        String inside = quoted ? cell.substring(1, cell.length() - 1) : "";
        return quoted && !inside.replace("\"\"", "").contains("\"")
                ? inside.replace("\"\"", "\"").strip()
                : cell;
    }
}
