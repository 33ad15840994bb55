package org.dmmshield.standalone.log;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.terminal.BadInput;
import picocli.CommandLine.Option;

/** Where rows go, and in which form. */
final class LogOutputOptions {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Append to this file, as csv unless --format or an ending like .json or .txt says otherwise."
                    + " With %%F or %%Y-%%m-%%d in the name, each day has its own.")
    private Optional<String> file = Optional.empty();

    @Option(names = "--decimal-comma", description = "Write csv with decimal commas, and semicolons between cells.")
    private boolean decimalComma;

    Optional<FileNames> names(ZoneId zone) {
        return BadInput.check("--output", () -> file.map(name -> new FileNames(name, zone)));
    }

    /** {@code chosen} is the format that the user named, if any. */
    RowForm form(Optional<Format> chosen, List<String> columns) {
        Format format = chosen.orElseGet(this::usualFormat);
        if (decimalComma && format != Format.CSV) {
            throw new BadInput("--decimal-comma is for --format csv.");
        }
        return switch (format) {
            case TEXT -> new TextForm();
            case CSV -> new CsvForm(columns, decimalComma);
            case JSON -> new JsonForm(columns);
        };
    }

    private Format usualFormat() {
        if (decimalComma) {
            return Format.CSV;
        }
        return file.map(name -> switch (name.substring(name.lastIndexOf('.') + 1)
                        .toLowerCase(Locale.ROOT)) {
                    case "json", "jsonl", "ndjson" -> Format.JSON;
                    case "txt", "log" -> Format.TEXT;
                    default -> Format.CSV;
                })
                .orElse(Format.TEXT);
    }
}
