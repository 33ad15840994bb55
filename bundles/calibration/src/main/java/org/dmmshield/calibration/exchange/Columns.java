package org.dmmshield.calibration.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the cells of a row are: as a header line says, or else by their number. A missing column is at -1. */
record Columns(int index, int scale, int mult, int add, int serial, int count) {
    private static final Columns DIGILENT = new Columns(0, -1, 1, 2, -1, 3);
    private static final Columns OURS = new Columns(0, 1, 2, 3, 4, 5);

    static Optional<Columns> fromHeader(Lines.Line line) {
        List<String> names =
                line.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        Columns columns = new Columns(
                names.indexOf("index"),
                names.indexOf("scale"),
                names.indexOf("mult"),
                names.indexOf("add"),
                names.indexOf("serial"),
                names.size());
        boolean complete = columns.mult >= 0 && columns.add >= 0 && (columns.index >= 0 || columns.scale >= 0);
        return complete ? Optional.of(columns) : Optional.empty();
    }

    static Columns guess(Lines.Line line) {
        return line.cells().size() > 1 && line.cells().get(1).matches("\\p{Alpha}{4}.*") ? OURS : DIGILENT;
    }

    /** Returns how many cells a row must have. Columns after them, such as remarks, may be empty. */
    int needed() {
        return IntStream.of(index, scale, mult, add, serial).max().orElseThrow() + 1;
    }
}
