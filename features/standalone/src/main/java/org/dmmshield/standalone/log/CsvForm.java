package org.dmmshield.standalone.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.support.Csv;
import org.dmmshield.support.Texts;

/** A header and rows, with commas, or with semicolons and decimal commas. */
record CsvForm(List<String> columns, boolean decimalComma) implements RowForm {
    @Override
    public Optional<String> header() {
        return Optional.of(line(columns));
    }

    @Override
    public String row(Map<String, Object> fields, String text) {
        return line(columns.stream()
                .map(column -> fields.getOrDefault(column, ""))
                .map(cell -> cell instanceof String words ? Texts.oneLine(words) : cell)
                .toList());
    }

    @Override
    public Optional<String> refusal(String firstLine) {
        List<String> found = cells(firstLine);
        if (found.equals(columns)) {
            return Optional.empty();
        }
        if (new CsvForm(columns, !decimalComma).cells(firstLine).equals(columns)) {
            return Optional.of(
                    decimalComma
                            ? "its columns are separated by commas, so it takes no --decimal-comma"
                            : "its columns are separated by semicolons, so it needs --decimal-comma");
        }
        int same = 0;
        while (same < Math.min(found.size(), columns.size()) && found.get(same).equals(columns.get(same))) {
            same++;
        }
        return Optional.of("it has other columns. Column " + (same + 1) + " is " + name(found, same) + " there, and "
                + name(columns, same) + " in this log");
    }

    @Override
    public boolean isCutFirstLine(String text) {
        return line(columns).startsWith(text);
    }

    /** The last column holds no number, so a row that has reached it has no shortened one. */
    @Override
    public boolean isWhole(String line) {
        return cells(line).size() == columns.size();
    }

    private String line(List<?> cells) {
        return decimalComma ? Csv.rowWithDecimalCommas(cells) : Csv.row(cells);
    }

    private static String name(List<String> names, int index) {
        return index < names.size() ? Texts.quote(names.get(index)) : "missing";
    }

    /** Returns the cells without quotes and outer spaces. One whose quote never closes is left out. */
    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && next == (decimalComma ? ';' : ',')) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(next);
            }
        }
        if (!quoted) {
            cells.add(cell.toString().strip());
        }
        return cells;
    }
}
