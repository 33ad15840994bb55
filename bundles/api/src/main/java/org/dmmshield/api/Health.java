package org.dmmshield.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How one shield is doing, as far as the gateway knows without asking the board.
 *
 * @param shield the operator's name for the shield
 * @param serial of the board that was read last, if it is readable
 * @param lastReading when a user last got a reading that was no fault, since the meter started
 * @param fault what keeps the meter from measuring; a reservation or a refused function is none
 * @param counters since the meter started
 * @param relayOperations pulls and releases of this board's relays, across restarts; unknown until the board is read
 * @param lastCheck the last check that was finished or found a fault, across restarts
 * @param calibrationInterval how long a calibration is good for, if the operator has said
 * @param scales the calibration of every scale, in their order
 */
public record Health(
        String shield,
        Optional<String> serial,
        Optional<Instant> lastReading,
        Optional<Fault> fault,
        Counters counters,
        OptionalLong relayOperations,
        Optional<Check> lastCheck,
        Optional<Duration> calibrationInterval,
        List<ScaleCalibration> scales) {

    /** Takes an unmodifiable copy. */
    public Health {
        scales = List.copyOf(scales);
    }

    /**
     * A fault that stands until the meter works again.
     *
     * @param error the latest cause, and what to check
     */
    public record Fault(Instant since, String error) {}

    /**
     * Counts of trouble.
     *
     * @param faults how often a fault began, however many readings it then spoiled
     * @param retries reads of either chip that held a bit error, and were put right by reading again
     * @param lostConversions results that a stream missed because the host did not fetch them in time
     * @param droppedReadings readings that a stream's consumer did not take in time
     */
    public record Counters(long faults, long retries, long lostConversions, long droppedReadings) {}

    /**
     * The result of a check of the board and its wiring.
     *
     * @param verdict {@code SOUND}, {@code INCOMPLETE} or {@code FAULTY}, as in the check's report
     */
    public record Check(Instant time, String verdict, String summary) {}

    /** How a calibration stands against the interval, from the best to the worst. */
    public enum Validity {
        /** It is younger than the interval. */
        VALID,
        /** Its date is unknown, or lies ahead of the gateway's clock. */
        UNKNOWN,
        /** The interval has passed. */
        DUE
    }

    /**
     * One scale's calibration.
     *
     * @param inUse whether the scale has given a calibrated reading in the last week, and since the meter started
     * @param date when it was calibrated, if that is known
     * @param due the date plus the interval, if there are both
     * @param validity present exactly when there is an interval
     */
    public record ScaleCalibration(
            Scale scale, boolean inUse, Optional<Instant> date, Optional<Instant> due, Optional<Validity> validity) {

        private Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("scale", scale.name());
            fields.put("in_use", inUse);
            date.ifPresent(time -> fields.put("calibration_date", time.toEpochMilli()));
            due.ifPresent(time -> fields.put("calibration_due", time.toEpochMilli()));
            validity.ifPresent(known -> fields.put("calibration_validity", known.name()));
            return Collections.unmodifiableMap(fields);
        }
    }

    /** Returns the worst validity among the scales in use; none without an interval, or if no scale is in use. */
    public Optional<Validity> validity() {
        return scales.stream()
                .filter(ScaleCalibration::inUse)
                .flatMap(scale -> scale.validity().stream())
                .max(Validity::compareTo);
    }

    /**
     * Returns the health as one JSON object shows it. Each value is a string, a long or a boolean, but for {@code scales},
     * which is a list of such maps. Times are epoch milliseconds, and what is unknown is left out.
     */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("shield", shield);
        serial.ifPresent(text -> fields.put("serial", text));
        lastReading.ifPresent(time -> fields.put("last_reading", time.toEpochMilli()));
        fields.put("faulty", fault.isPresent());
        fault.ifPresent(standing -> {
            fields.put("fault", standing.error());
            fields.put("fault_since", standing.since().toEpochMilli());
        });
        fields.put("faults", counters.faults());
        fields.put("retries", counters.retries());
        fields.put("lost_conversions", counters.lostConversions());
        fields.put("dropped_readings", counters.droppedReadings());
        relayOperations.ifPresent(count -> fields.put("relay_operations", count));
        lastCheck.ifPresent(check -> {
            fields.put("check_time", check.time().toEpochMilli());
            fields.put("check_verdict", check.verdict());
            fields.put("check_summary", check.summary());
        });
        calibrationInterval.ifPresent(interval -> fields.put("calibration_interval_days", interval.toDays()));
        validity().ifPresent(worst -> fields.put("calibration_validity", worst.name()));
        fields.put("scales", scales.stream().map(ScaleCalibration::fields).toList());
        return Collections.unmodifiableMap(fields);
    }
}
