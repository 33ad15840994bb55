package org.dmmshield.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds each scale's calibration date against the shield's interval, and tells the operator once of each that is due. */
final class DueWatch {
    private static final Logger LOG = LoggerFactory.getLogger(DueWatch.class);

    private final CalibrationStore store;
    private final Activity activity;
    private final Shield shield;

    /** The date that each scale was last warned of. Only the meter's worker uses it. */
    private final Map<Scale, Instant> warned = new EnumMap<>(Scale.class);

    DueWatch(CalibrationStore store, Activity activity) {
        this.store = store;
        this.activity = activity;
        shield = store.bus().shield();
    }

    List<Health.ScaleCalibration> scales() {
        return Arrays.stream(Scale.values()).map(this::of).toList();
    }

    void note(Scale scale) {
        if (shield.calibrationInterval().isEmpty()) {
            return;
        }
        Health.ScaleCalibration calibration = of(scale);
        if (calibration.inUse() && calibration.validity().equals(Optional.of(Health.Validity.DUE))) {
            Instant date = calibration.date().orElseThrow();
            if (!date.equals(warned.put(scale, date))) {
                LOG.warn(
                        "Shield {}: {} is due for calibration since {}. It was calibrated on {}, and goes on measuring.",
                        shield.name(),
                        scale,
                        day(calibration.due().orElseThrow()),
                        day(date));
            }
        }
    }

    private Health.ScaleCalibration of(Scale scale) {
        Optional<Instant> date = Optional.ofNullable(store.calibrationDates().get(scale));
        return new Health.ScaleCalibration(
                scale,
                activity.isInUse(scale),
                date,
                shield.calibrationInterval().flatMap(interval -> date.map(time -> time.plus(interval))),
                shield.calibrationInterval().map(interval -> validity(date, interval)));
    }

    private Health.Validity validity(Optional<Instant> date, Duration interval) {
        Instant now = store.bus().timeline().now();
        // A gateway without a clock battery may have started in the past, where nothing is ever due.
        if (date.isEmpty() || date.get().isAfter(now)) {
            return Health.Validity.UNKNOWN;
        }
        return now.isBefore(date.get().plus(interval)) ? Health.Validity.VALID : Health.Validity.DUE;
    }

    private static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
