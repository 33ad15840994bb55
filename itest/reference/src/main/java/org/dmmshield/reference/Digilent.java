package org.dmmshield.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The results of Digilent's own library, which ours must equal. */
public final class Digilent {
    private Digilent() {}

    /** One line of a table, by column name. */
    public record Row(Map<String, String> cells) {
        public String text(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        public long integer(String column) {
            return Long.parseLong(text(column));
        }
    }

    /** The rows of a tab-separated file, such as {@code scales.tsv}. */
    public static List<Row> table(String name) {
        List<String[]> lines = new String(file(name), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        String[] header = lines.get(0);
        return lines.stream().skip(1).map(cells -> row(header, cells)).toList();
    }

    /** A 512-byte EEPROM image, such as {@code factory-fresh.bin}. */
    public static byte[] image(String name) {
        return file("eeprom/" + name);
    }

    public static byte[] file(String name) {
        try (InputStream in = Digilent.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(String[] header, String[] cells) {
        Map<String, String> byColumn = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
            byColumn.put(header[i], i < cells.length ? cells[i] : "");
        }
        return new Row(byColumn);
    }
}
