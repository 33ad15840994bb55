package org.dmmshield.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SavedCalibration;

/** Runs with a date of the test's choosing, and what they leave on a gateway. */
final class Calibrations {
    static final String SERIAL = "210356EEE65F";
    static final Caller ADA = Caller.via("panel").named("ada").at("192.0.2.7");
    static final CalibrationReport MARCH = run(Scale.VoltageDC5, "2024-03-01T10:00:00.123456789Z", 0.0123f);
    static final CalibrationReport JUNE = run(Scale.VoltageDC5, "2025-06-01T10:00:00Z", 0.0124f);

    private Calibrations() {}

    static CalibrationReport run(Scale scale, String time, float mult) {
        return new CalibrationReport(
                Instant.parse(time),
                Optional.of(SERIAL),
                scale,
                new Coefficients(0.01f, 1e-9f),
                new Coefficients(mult, -0.00456f),
                List.of(
                        new CalibrationReport.Row(Point.ZERO, 0, 1e-5 / 3, -0.0),
                        new CalibrationReport.Row(Point.POSITIVE, 4.5, 4.55, 4.5 + 1e-5 / 7)));
    }

    static void save(CalibrationStore store, CalibrationReport run, String note) throws Exception {
        store.applyRun(run);
        store.by(ADA).save(note, Progress.NONE);
        // On a WordBus no time passes by itself.
        store.bus().timeline().sleep(1_000_000);
    }

    static SavedCalibration last(CalibrationStore store) throws Exception {
        return store.history().get(store.history().size() - 1);
    }

    static Path folder(Path state) {
        return state.resolve("boards").resolve(SERIAL);
    }

    /** Returns every file below a directory, with its text. */
    static Map<String, String> files(Path directory) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(directory.relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }
}
