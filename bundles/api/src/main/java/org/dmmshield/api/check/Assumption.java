package org.dmmshield.api.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that the product assumes about every board, beside what this board showed. A difference fails no check.
 *
 * @param assumed the assumption, in a few words
 * @param found what was measured, or why nothing was
 */
public record Assumption(Subject subject, String assumed, String found, Agreement agreement) {
    /** What is assumed. */
    public enum Subject {
        CRYSTAL("Crystal"),
        SETTLING("Settling"),
        NOISE("Noise"),
        RATE_GAIN("Gain at each rate"),
        BROWN_OUT_FLAG("Brown-out flag"),
        DIODE_FACTOR("Diode factor");

        private final String title;

        Subject(String title) {
            this.title = title;
        }

        /** Returns its name for people. */
        public String title() {
            return title;
        }
    }

    /** Whether the board is as assumed. */
    public enum Agreement {
        AGREES,
        DIFFERS,
        /** The step that would show it was skipped, or failed. */
        UNKNOWN
    }

    /** Returns {@code subject}, {@code title}, {@code assumed}, {@code found} and {@code agreement}, each a string. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("subject", subject.name());
        fields.put("title", subject.title());
        fields.put("assumed", assumed);
        fields.put("found", found);
        fields.put("agreement", agreement.name());
        return Collections.unmodifiableMap(fields);
    }
}
