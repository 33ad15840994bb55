package org.dmmshield.kura.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.SaveReport;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.api.calibration.SavedCalibration;
import org.dmmshield.api.calibration.Unarchived;

/** The JSON bodies of replies. As in a reading, times are epoch milliseconds and a field with nothing to say is left out. */
final class Bodies {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private Bodies() {}

    /** Takes lists and maps of texts, numbers and booleans. */
    static byte[] json(Object value) {
        return GSON.toJson(value).getBytes(UTF_8);
    }

    static byte[] history(List<SavedCalibration> history) {
        return json(history.stream().map(Bodies::fields).toList());
    }

    static byte[] saved(SaveResult result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scales", result.scales());
        fields.put("words", result.words());
        fields.put("warnings", result.warnings());
        return json(fields);
    }

    static byte[] unarchived(Unarchived result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("board", result.board());
        fields.put("calibrations", result.calibrations());
        fields.put("files", result.files());
        fields.put("remarks", result.remarks());
        return json(fields);
    }

    private static Map<String, Object> fields(SavedCalibration saved) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("number", saved.number());
        fields.put("time", saved.time().toEpochMilli());
        if (!saved.note().isEmpty()) {
            fields.put("note", saved.note());
        }
        saved.report().ifPresent(report -> fields.putAll(fields(report)));
        return fields;
    }

    private static Map<String, Object> fields(SaveReport report) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", report.kind().name());
        fields.put("via", report.caller().via());
        report.caller().name().ifPresent(name -> fields.put("by", name));
        report.caller().address().ifPresent(address -> fields.put("address", address));
        fields.put("scales", report.scales().stream().map(Enum::name).toList());
        fields.put("runs", report.runs().stream().map(Bodies::fields).toList());
        return fields;
    }

    private static Map<String, Object> fields(CalibrationReport run) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scale", run.scale().name());
        fields.put("time", run.time().toEpochMilli());
        fields.put("error_as_found", run.errorAsFound());
        fields.put("error_as_left", run.errorAsLeft());
        fields.put("points", run.rows().stream().map(Bodies::fields).toList());
        return fields;
    }

    private static Map<String, Object> fields(CalibrationReport.Row row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("point", row.point().name());
        fields.put("reference", row.reference());
        fields.put("as_found", row.asFound());
        fields.put("as_left", row.asLeft());
        return fields;
    }
}
