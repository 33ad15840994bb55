package org.dmmshield.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows with RFC 4180 quoting, in which a spreadsheet finds no formula. */
public final class Csv {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[-=+@－＝＋＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Csv() {}

    public static String row(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(","));
    }

    /** Returns a row for spreadsheets that expect decimal commas, and so semicolons between cells. */
    public static String rowWithDecimalCommas(List<?> cells) {
        return cells.stream()
                .map(value -> value instanceof Number ? cell(value).replace('.', ',') : cell(value))
                .collect(Collectors.joining(";"));
    }

    /** Returns the fields in the order of the columns, with an empty cell for each that is missing. */
    public static String row(List<String> columns, Map<String, Object> fields) {
        return row(
                columns.stream().map(column -> fields.getOrDefault(column, "")).toList());
    }

    private static String cell(Object value) {
        if (value instanceof Number) {
            return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
        }
        String text = value.toString();
        String inert = LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
