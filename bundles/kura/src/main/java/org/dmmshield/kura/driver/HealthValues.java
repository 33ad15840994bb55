package org.dmmshield.kura.driver;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.dmmshield.api.Health;
import org.dmmshield.api.Range;
import org.dmmshield.api.check.Verdict;

/** Picks what a channel gives of a shield's health. What is unknown is a failure, never a zero. */
final class HealthValues {
    private HealthValues() {}

    static Object pick(Health health, ChannelOutput yields, Range range) throws ChannelFailure {
        Health.Counters counters = health.counters();
        return switch (yields) {
            case LAST_READING ->
                known(health.lastReading(), "The meter has given no good reading yet.")
                        .toEpochMilli();
            case FAULTY -> health.fault().isPresent();
            case FAULT -> health.fault().map(Health.Fault::error).orElse("");
            case FAULTS -> counters.faults();
            case RETRIES -> counters.retries();
            case LOST_CONVERSIONS -> counters.lostConversions();
            case DROPPED_READINGS -> counters.droppedReadings();
            case RELAY_OPERATIONS ->
                health.relayOperations()
                        .orElseThrow(() -> new ChannelFailure("The board, or its stored count, has not been read."));
            case CHECK_VERDICT -> Verdict.valueOf(check(health).verdict());
            case CHECK_TIME -> check(health).time().toEpochMilli();
            case CALIBRATION_VALIDITY -> known(withInterval(health).validity(), "No scale is in use.");
            case CALIBRATION_DATE -> earliest(health, range, Health.ScaleCalibration::date);
            case CALIBRATION_DUE -> earliest(withInterval(health), range, Health.ScaleCalibration::due);
            default -> throw new IllegalArgumentException(yields + " needs a reading");
        };
    }

    private static Health.Check check(Health health) throws ChannelFailure {
        return known(health.lastCheck(), "No check of this board is known.");
    }

    private static Health withInterval(Health health) throws ChannelFailure {
        known(health.calibrationInterval(), "The shield has no calibration interval. Set one in its form.");
        return health;
    }

    /** An automatic range is as old as the oldest of its scales, and undated if any is. */
    private static long earliest(Health health, Range range, Function<Health.ScaleCalibration, Optional<Instant>> time)
            throws ChannelFailure {
        long earliest = Long.MAX_VALUE;
        for (Health.ScaleCalibration each : health.scales()) {
            if (range.scales().contains(each.scale())) {
                Instant found = known(time.apply(each), "The calibration date of " + each.scale() + " is unknown.");
                earliest = Math.min(earliest, found.toEpochMilli());
            }
        }
        return earliest;
    }

    private static <T> T known(Optional<T> value, String otherwise) throws ChannelFailure {
        return value.orElseThrow(() -> new ChannelFailure(otherwise));
    }
}
