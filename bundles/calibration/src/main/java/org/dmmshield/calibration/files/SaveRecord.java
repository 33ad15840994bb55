package org.dmmshield.calibration.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One save: a journal while it is under way, and an entry of the history afterwards.
 *
 * @param beforeHex the user block that it replaces, valid or not
 * @param afterHex the user block that it writes
 */
public record SaveRecord(int number, Instant time, String note, String beforeHex, String afterHex) {
    /** The note of a revert, before the number. */
    public static final String BACK_TO = "Back to number ";

    private static final Pattern REVERT = Pattern.compile(BACK_TO + "(\\d{1,9})$");
    private static final Pattern BLOCK = Pattern.compile("[0-9a-f]{436}");

    public static SaveRecord of(int number, Instant time, String note, byte[] before, byte[] after) {
        return new SaveRecord(
                number,
                time,
                note,
                HexFormat.of().formatHex(before),
                HexFormat.of().formatHex(after));
    }

    public byte[] before() {
        return HexFormat.of().parseHex(beforeHex);
    }

    public byte[] after() {
        return HexFormat.of().parseHex(afterHex);
    }

    public SaveRecord withNote(String text) {
        return new SaveRecord(number, time, text, beforeHex, afterHex);
    }

    /** Returns what tells this save from all others on any gateway, whatever becomes of its number and its note. */
    String identity() {
        return StateFile.sha256((time + " " + beforeHex + " " + afterHex).getBytes(UTF_8))
                .substring(0, 16);
    }

    /** Returns this save in another history. The note of a revert follows the entry that it names. */
    SaveRecord renumbered(int newNumber, Map<Integer, Integer> earlier) {
        String text = REVERT.matcher(note).replaceFirst(revert -> {
            Integer moved = earlier.get(Integer.valueOf(revert.group(1)));
            return moved == null ? revert.group() + " of another gateway" : BACK_TO + moved;
        });
        return new SaveRecord(newNumber, time, text, beforeHex, afterHex);
    }

    Map<String, String> fields() {
        return Map.of(
                "number",
                Integer.toString(number),
                "time",
                time.toString(),
                "note",
                note,
                "before",
                beforeHex,
                "after",
                afterHex);
    }

    static Optional<SaveRecord> from(Map<String, String> fields) {
        try {
            return Optional.of(new SaveRecord(
                            Integer.parseInt(fields.getOrDefault("number", "")),
                            Instant.parse(fields.getOrDefault("time", "")),
                            fields.getOrDefault("note", ""),
                            fields.getOrDefault("before", ""),
                            fields.getOrDefault("after", "")))
                    .filter(save -> BLOCK.matcher(save.beforeHex).matches()
                            && BLOCK.matcher(save.afterHex).matches());
        } catch (NumberFormatException | DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
