package org.dmmshield.standalone.log;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmmshield.api.analysis.Result;

/** The fields of a row: those of a result, and a readable time. */
final class RowFields {
    static final String TIMESTAMP = "timestamp";

    private static final DateTimeFormatter ISO_8601 =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT);

    private RowFields() {}

    /** The error goes last, so that a cut in a row's last cell cannot shorten a number. */
    static List<String> columns(List<String> ofResults) {
        List<String> columns = new ArrayList<>(ofResults);
        columns.add(columns.indexOf("time") + 1, TIMESTAMP);
        columns.remove("error");
        columns.add("error");
        return List.copyOf(columns);
    }

    static Map<String, Object> of(Result result, ZoneId zone) {
        Instant time = result.reading().time();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", time.toEpochMilli());
        fields.put(TIMESTAMP, ISO_8601.format(time.atZone(zone)));
        fields.putAll(result.fields());
        return fields;
    }
}
