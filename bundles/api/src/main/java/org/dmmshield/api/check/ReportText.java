package org.dmmshield.api.check;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dmmshield.api.board.Wire;

/** A report in words. */
final class ReportText {
    private ReportText() {}

    static String of(CheckReport report) {
        List<String> lines = new ArrayList<>();
        lines.add("Check of the " + (report.simulated() ? "simulated " : "") + "shield " + report.shield()
                + report.serial().map(serial -> ", serial number " + serial).orElse("") + ", at "
                + report.time().truncatedTo(ChronoUnit.SECONDS));
        lines.add("");
        for (StepResult result : report.steps()) {
            lines.add(row(result.outcome(), result.step().title() + ": " + result.finding()));
        }
        if (!report.clocks().isEmpty()) {
            lines.add("");
            lines.add("Half-period     Bits   Errors");
            report.clocks().forEach(trial -> lines.add(row(trial)));
        }
        report.recommendedHalfPeriod()
                .ifPresent(half -> lines.add("Recommended half-period: " + microseconds(half) + " µs"));
        lines.add("");
        for (Assumption each : report.assumptions()) {
            lines.add(row(
                    each.agreement(),
                    each.subject().title() + ": " + each.found() + " (assumed: " + each.assumed() + ")"));
        }
        lines.add("");
        lines.add(summary(report));
        return String.join("\n", lines) + "\n";
    }

    static String summary(CheckReport report) {
        return switch (report.verdict()) {
            case SOUND -> "The board and its wiring are sound.";
            case INCOMPLETE ->
                "No fault was found, but not every step was taken." + listed(" Unchecked: ", report.unchecked());
            case FAULTY -> "The check failed." + listed(" Suspects, the likeliest first: ", report.suspects());
        };
    }

    static List<String> names(List<Wire> wires) {
        return wires.stream().map(Wire::toString).toList();
    }

    /** Rounds up, as the settings take whole microseconds. */
    static long microseconds(Duration duration) {
        return (duration.toNanos() + 999) / 1000;
    }

    private static String listed(String lead, List<Wire> wires) {
        return wires.isEmpty() ? "" : lead + String.join(", ", names(wires)) + ".";
    }

    private static String row(Enum<?> mark, String text) {
        return String.format(Locale.ROOT, "%-8s %s", mark.name(), text);
    }

    private static String row(ClockTrial trial) {
        return String.format(
                Locale.ROOT, "%8d µs %8d %8d", microseconds(trial.halfPeriod()), trial.bits(), trial.errors());
    }
}
