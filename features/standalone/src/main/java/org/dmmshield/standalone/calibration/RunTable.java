package org.dmmshield.standalone.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.support.Display;

/** A run's points and errors, as lines of text. */
final class RunTable {
    private static final String ROW = "%-8s  %12s  %12s  %12s";

    private RunTable() {}

    static List<String> of(CalibrationReport run) {
        Scale scale = run.scale();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, ROW, "Point", "Reference", "As found", "As left"));
        for (CalibrationReport.Row point : run.rows()) {
            lines.add(String.format(
                    Locale.ROOT,
                    ROW,
                    point.point().name().toLowerCase(Locale.ROOT),
                    Display.value(point.reference(), scale),
                    Display.value(point.asFound(), scale),
                    Display.value(point.asLeft(), scale)));
        }
        lines.add(String.format(
                Locale.ROOT,
                "Largest error: %.3f %% of full scale as found, %.3f %% as left.",
                run.errorAsFound(),
                run.errorAsLeft()));
        return lines;
    }
}
