package org.dmmshield.calibration;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibration;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.SaveReport;

/** One board's runs: those in its reports, and those that wait for a save. It is for one thread at a time. */
final class Runs {
    private static final Comparator<CalibrationReport> BY_TIME = Comparator.comparing(CalibrationReport::time);

    private final Map<Scale, CalibrationReport> unsaved = new EnumMap<>(Scale.class);
    private final Map<Scale, CalibrationReport> last = new EnumMap<>(Scale.class);
    private List<CalibrationReport> reported = List.of();

    Map<Scale, CalibrationReport> unsaved() {
        return unsaved;
    }

    void add(CalibrationReport run) {
        unsaved.put(run.scale(), run);
        last.put(run.scale(), run);
    }

    void setReports(List<SaveReport> reports) {
        reported = reports.stream().flatMap(report -> report.runs().stream()).toList();
    }

    /** Forgets the unsaved runs whose result is out of use, or has reached the board through a journal. */
    void keepUnsavedOf(Calibration inUse) {
        unsaved.values()
                .removeIf(run ->
                        !isInUse(run, inUse) || (!inUse.unsaved().containsKey(run.scale()) && reported.contains(run)));
    }

    /**
     * A scale has the date of the last run that gave the very coefficients in use. So a date follows its calibration
     * through reverts and merges, and nothing that was merely saved, or changed on another host, can gain one.
     */
    Map<Scale, Instant> dates(Calibration inUse) {
        return behind(inUse).stream()
                .collect(Collectors.toUnmodifiableMap(CalibrationReport::scale, CalibrationReport::time));
    }

    List<CalibrationReport> inUseOrLast(Calibration inUse) {
        return Stream.concat(behind(inUse).stream(), last.values().stream())
                .distinct()
                .sorted(BY_TIME)
                .toList();
    }

    private Collection<CalibrationReport> behind(Calibration inUse) {
        return Stream.concat(reported.stream(), unsaved.values().stream())
                .filter(run -> isInUse(run, inUse))
                .collect(Collectors.toMap(CalibrationReport::scale, run -> run, BinaryOperator.maxBy(BY_TIME)))
                .values();
    }

    private static boolean isInUse(CalibrationReport run, Calibration inUse) {
        return inUse.coefficients(run.scale()).equals(run.after());
    }
}
