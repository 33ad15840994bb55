package org.dmmshield.calibration.files;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.support.Texts;

/** Turns a save's report into the fields of a {@code dmmshield-report 1} file, and back. Numbers keep every bit. */
final class ReportFields {
    private ReportFields() {}

    static Map<String, String> of(SaveReport report) {
        Map<String, String> fields = new HashMap<>();
        fields.put("kind", report.kind().name());
        fields.put("shield", report.shield());
        fields.put("scales", report.scales().stream().map(Scale::name).collect(Collectors.joining(" ")));
        fields.put("via", report.caller().via());
        report.caller().name().ifPresent(name -> fields.put("name", name));
        report.caller().address().ifPresent(address -> fields.put("address", address));
        for (CalibrationReport run : report.runs()) {
            String key = run.scale().name() + ".";
            fields.put(key + "time", run.time().toString());
            run.serial().ifPresent(serial -> fields.put(key + "serial", serial));
            fields.put(key + "before", run.before().mult() + " " + run.before().add());
            fields.put(key + "after", run.after().mult() + " " + run.after().add());
            // For whoever reads the file. They follow from the points.
            fields.put(key + "errors", run.errorAsFound() + " " + run.errorAsLeft());
            run.rows()
                    .forEach(row ->
                            fields.put(key + row.point(), row.reference() + " " + row.asFound() + " " + row.asLeft()));
        }
        fields.replaceAll((key, value) -> Texts.oneLine(value));
        return fields;
    }

    static Optional<SaveReport> parse(Map<String, String> fields) {
        try {
            List<Scale> scales = Arrays.stream(required(fields, "scales").split(" "))
                    .map(Scale::valueOf)
                    .toList();
            return Optional.of(new SaveReport(
                    SaveReport.Kind.valueOf(required(fields, "kind")),
                    new Caller(
                            required(fields, "via"),
                            Optional.ofNullable(fields.get("name")),
                            Optional.ofNullable(fields.get("address"))),
                    required(fields, "shield"),
                    scales,
                    scales.stream()
                            .filter(scale -> fields.containsKey(scale.name() + ".time"))
                            .map(scale -> run(fields, scale))
                            .toList()));
        } catch (IllegalArgumentException | DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static CalibrationReport run(Map<String, String> fields, Scale scale) {
        String key = scale.name() + ".";
        List<CalibrationReport.Row> rows = new ArrayList<>();
        for (Point point : Point.values()) {
            if (fields.containsKey(key + point)) {
                String[] values = words(fields, key + point, 3);
                rows.add(new CalibrationReport.Row(point, finite(values[0]), finite(values[1]), finite(values[2])));
            }
        }
        return new CalibrationReport(
                Instant.parse(required(fields, key + "time")),
                Optional.ofNullable(fields.get(key + "serial")),
                scale,
                coefficients(words(fields, key + "before", 2)),
                coefficients(words(fields, key + "after", 2)),
                rows);
    }

    private static Coefficients coefficients(String[] pair) {
        return new Coefficients(Float.parseFloat(pair[0]), Float.parseFloat(pair[1]));
    }

    private static double finite(String text) {
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(text + " is not finite");
        }
        return value;
    }

    private static String[] words(Map<String, String> fields, String key, int count) {
        String[] words = required(fields, key).split(" ", -1);
        if (words.length != count) {
            throw new IllegalArgumentException(key + " needs " + count + " numbers");
        }
        return words;
    }

    private static String required(Map<String, String> fields, String key) {
        String value = fields.get(key);
        if (value == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return value;
    }
}
