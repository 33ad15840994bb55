package org.dmmshield.standalone.log;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.standalone.output.Json;

/** One object a line. */
record JsonForm(List<String> columns) implements RowForm {
    private static final String START = "{\"time\":";

    @Override
    public Optional<String> header() {
        return Optional.empty();
    }

    @Override
    public String row(Map<String, Object> fields, String text) {
        return Json.line(fields);
    }

    @Override
    public Optional<String> refusal(String firstLine) {
        Set<String> keys = keys(firstLine);
        if (!keys.contains(RowFields.TIMESTAMP)) {
            return Optional.of("it is not a log in JSON");
        }
        return keys.stream()
                .filter(key -> !columns.contains(key))
                .findFirst()
                .map(key -> "it has other columns, such as " + key);
    }

    @Override
    public boolean isCutFirstLine(String text) {
        return (text.startsWith(START) || START.startsWith(text)) && keys(text).isEmpty();
    }

    @Override
    public boolean isWhole(String line) {
        return !keys(line).isEmpty();
    }

    private static Set<String> keys(String line) {
        try {
            JsonElement parsed = JsonParser.parseString(line);
            return parsed.isJsonObject() ? parsed.getAsJsonObject().keySet() : Set.of();
        } catch (JsonParseException notJson) {
            return Set.of();
        }
    }
}
