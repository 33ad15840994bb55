package org.dmmshield.standalone.log;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time, and then the line that {@code read} prints. */
final class TextForm implements RowForm {
    private static final Pattern START = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\S+  ");

    /** Only the cause of a fault follows the shield's name. */
    private static final Pattern SHIELD = Pattern.compile("  \\[.*]");

    @Override
    public Optional<String> header() {
        return Optional.empty();
    }

    @Override
    public String row(Map<String, Object> fields, String text) {
        return fields.get(RowFields.TIMESTAMP) + "  " + text;
    }

    @Override
    public Optional<String> refusal(String firstLine) {
        return START.matcher(firstLine).lookingAt() ? Optional.empty() : Optional.of("it is not a log in text");
    }

    @Override
    public boolean isCutFirstLine(String text) {
        Matcher start = START.matcher(text);
        return (start.lookingAt() || start.hitEnd()) && !isWhole(text);
    }

    @Override
    public boolean isWhole(String line) {
        return SHIELD.matcher(line).find();
    }
}
