package org.dmmshield.standalone.log;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dmmshield.support.Texts;

/** The name of {@code --output}, with the local date where it has {@code %F}, {@code %Y}, {@code %m} or {@code %d}. */
final class FileNames {
    private static final Pattern CODE = Pattern.compile("%(.?)");

    private final String pattern;
    private final ZoneId zone;

    /** Throws an {@link IllegalArgumentException} for a name that is empty or has an unknown code. */
    FileNames(String pattern, ZoneId zone) {
        this.pattern = pattern;
        this.zone = zone;
        if (on(LocalDate.EPOCH).toString().isBlank()) {
            throw new IllegalArgumentException("Give the name of a file.");
        }
    }

    Path at(Instant time) {
        return on(LocalDate.ofInstant(time, zone));
    }

    /** Returns the folder that holds the files of all days. Only the dated folders below it are ours to make. */
    Path home() {
        Path other = on(LocalDate.of(2002, 2, 2)).toAbsolutePath();
        Path folder = on(LocalDate.EPOCH).toAbsolutePath().getParent();
        while (folder != null && !other.startsWith(folder)) {
            folder = folder.getParent();
        }
        return folder == null ? other : folder;
    }

    private Path on(LocalDate date) {
        return Path.of(CODE.matcher(pattern).replaceAll(code -> switch (code.group(1)) {
            case "F" -> date.toString();
            case "Y" -> date.format(DateTimeFormatter.ofPattern("uuuu", Locale.ROOT));
            case "m" -> date.format(DateTimeFormatter.ofPattern("MM", Locale.ROOT));
            case "d" -> date.format(DateTimeFormatter.ofPattern("dd", Locale.ROOT));
            case "%" -> "%";
            default ->
                throw new IllegalArgumentException(Texts.quote(code.group())
                        + " is no part of a date. Use %Y, %m and %d, or %F for all three; %% is a percent sign.");
        }));
    }
}
