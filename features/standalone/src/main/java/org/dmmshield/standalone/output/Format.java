package org.dmmshield.standalone.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.support.Csv;

/** The choices of {@code --format}. */
public enum Format {
    TEXT,
    CSV,
    JSON;

    public Optional<String> header(List<String> columns) {
        return this == CSV ? Optional.of(Csv.row(columns)) : Optional.empty();
    }

    public String line(List<String> columns, Result result) {
        return switch (this) {
            case TEXT -> TextLine.of(result);
            case CSV -> Csv.row(columns, result.fields());
            case JSON -> Json.line(result.fields());
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
