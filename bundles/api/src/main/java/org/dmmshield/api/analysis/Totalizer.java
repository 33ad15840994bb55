package org.dmmshield.api.analysis;

import java.time.Duration;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.jspecify.annotations.Nullable;

/** Sums a stream's values over time, by trapezoids. A step counts only between two values with nothing lost between. */
final class Totalizer {
    private static final double NANOS_PER_HOUR = 3600e9;
    private static final double AC_PER_SECOND = 9.4;

    private final Duration longestStep;
    private Total total;
    private @Nullable Reading previous;

    Totalizer(Measurement measurement, String valueUnit) {
        double perSecond = measurement.range().function().isAc()
                ? AC_PER_SECOND
                : measurement.rate().perSecond();
        // Time on another user's scale leaves no gap in the sequence. The margin is for the crystal and a late read.
        longestStep = Duration.ofNanos(Math.round((measurement.samples() * 1.05 + 1) / perSecond * 1e9));
        total = new Total(0, timesHours(valueUnit), Duration.ZERO, Duration.ZERO);
    }

    Total add(Reading reading) {
        if (previous != null) {
            total = after(previous, reading);
        }
        previous = reading;
        return total;
    }

    private Total after(Reading from, Reading to) {
        Duration step = to.since(from);
        if (step.isNegative()) {
            return total;
        }
        if (from.value().isEmpty()
                || to.value().isEmpty()
                || to.sequence() > from.sequence() + 1
                || step.compareTo(longestStep) > 0) {
            return new Total(
                    total.value(),
                    total.unit(),
                    total.counted(),
                    total.missing().plus(step));
        }
        double mean = (from.value().getAsDouble() + to.value().getAsDouble()) / 2;
        return new Total(
                total.value() + mean * (double) step.toNanos() / NANOS_PER_HOUR,
                total.unit(),
                total.counted().plus(step),
                total.missing());
    }

    private static String timesHours(String unit) {
        if (unit.matches(".+/h")) {
            return unit.substring(0, unit.length() - 2);
        }
        return unit + (unit.matches("[mkM]?(A|V|W|VA)") ? "h" : "·h");
    }
}
