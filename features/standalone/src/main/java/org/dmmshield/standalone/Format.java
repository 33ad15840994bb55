package org.dmmshield.standalone;

import java.util.Locale;
import java.util.Optional;
import org.dmmshield.api.Reading;
import org.dmmshield.support.Csv;

/** The choices of {@code --format}. */
enum Format {
    TEXT,
    CSV,
    JSON;

    Optional<String> header() {
        return this == CSV ? Optional.of(Csv.row(Reading.FIELD_NAMES)) : Optional.empty();
    }

    String line(Reading reading) {
        return switch (this) {
            case TEXT -> TextLine.of(reading);
            case CSV -> Csv.row(Reading.FIELD_NAMES, reading.fields());
            case JSON -> Json.line(reading.fields());
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
