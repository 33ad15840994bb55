package org.dmmshield.calibration.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmmshield.support.Sha256;

/** The forms of the files that the store keeps: a line with the format, lines of fields, and a SHA-256 of all that. */
enum StateFile {
    STATE("dmmshield-state"),
    REPORT("dmmshield-report"),
    ARCHIVE("dmmshield-archive");

    private final String format;
    private final Pattern sealed;

    /** A file is whole, but of a format that this version does not know. */
    static final class LaterFormatException extends IOException {
        private static final long serialVersionUID = 1L;

        LaterFormatException(Path file) {
            super(file + " was written by a newer version of this software");
        }
    }

    StateFile(String name) {
        format = name + " 1\n";
        sealed = Pattern.compile("(" + name + " \\d+\n)(.*\n)sha256=(\\p{XDigit}{64})\n", Pattern.DOTALL);
    }

    /** Values must be on one line. */
    byte[] encode(Map<String, String> fields) {
        StringBuilder text = new StringBuilder(format);
        new TreeMap<>(fields)
                .forEach((key, value) ->
                        text.append(key).append('=').append(value).append('\n'));
        return (text + "sha256=" + sha256(text.toString().getBytes(UTF_8)) + "\n").getBytes(UTF_8);
    }

    /**
     * Returns the fields, or nothing if the file is damaged.
     *
     * @throws LaterFormatException so that such a file is left alone
     */
    Optional<Map<String, String>> decode(Path file, byte[] content) throws LaterFormatException {
        Matcher parts = sealed.matcher(new String(content, UTF_8));
        if (!parts.matches()
                || !sha256((parts.group(1) + parts.group(2)).getBytes(UTF_8)).equals(parts.group(3))) {
            return Optional.empty();
        }
        if (!parts.group(1).equals(format)) {
            throw new LaterFormatException(file);
        }
        Map<String, String> fields = new HashMap<>();
        parts.group(2)
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> fields.put(pair[0], pair[1]));
        return Optional.of(fields);
    }

    static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(Sha256.of(bytes));
    }
}
