package org.dmmshield.standalone.log;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.standalone.reading.ReadingPrinter;

/**
 * What to log, and until when.
 *
 * @param readings what the options of {@code read} ask for
 * @param interval zero for every reading
 */
record Plan(ReadingPrinter readings, Duration interval, Optional<Duration> duration, boolean stopsAtLimit) {
    private static final double AC_RATE = 9.4;

    /** Returns about how long one reading takes. */
    Duration readingTime() {
        Measurement measurement = readings.measurement();
        double rate = measurement.range().function().isAc()
                ? AC_RATE
                : measurement.rate().perSecond();
        return Duration.ofNanos(Math.round(1e9 * measurement.samples() / rate));
    }

    /** Returns whether the readings between rows matter. */
    boolean needsEveryReading() {
        return stopsAtLimit || readings.analysis().total().isPresent();
    }

    List<String> columns() {
        return RowFields.columns(
                readings.analysis().fieldNames(readings.measurement().range()));
    }
}
