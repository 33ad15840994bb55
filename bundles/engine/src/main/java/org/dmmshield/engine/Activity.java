package org.dmmshield.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.board.Timeline;

/** When a meter last gave a good reading, and which scales are in use. Any thread may ask. */
final class Activity {
    /** Long enough for a daily reading, and short enough that a scale which was tried once is forgotten. */
    private static final long IN_USE_NANOS = Duration.ofDays(7).toNanos();

    private final Timeline timeline;
    private final Map<Scale, Long> usedAt = new EnumMap<>(Scale.class);
    private Optional<Instant> lastReading = Optional.empty();

    Activity(Timeline timeline) {
        this.timeline = timeline;
    }

    synchronized void note(Measurement measurement, Reading reading) {
        if (reading.status() != Status.FAULT) {
            lastReading = Optional.of(reading.time());
            if (measurement.calibrated()) {
                reading.scale().ifPresent(scale -> usedAt.put(scale, timeline.nanos()));
            }
        }
    }

    synchronized Optional<Instant> lastReading() {
        return lastReading;
    }

    synchronized boolean isInUse(Scale scale) {
        Long at = usedAt.get(scale);
        return at != null && timeline.nanos() - at <= IN_USE_NANOS;
    }
}
