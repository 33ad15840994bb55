package org.dmmshield.api;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * One result of a meter. It never holds NaN or an infinity.
 *
 * @param time when the conversion was read
 * @param sequence counts up by one per reading taken for a consumer, so a gap means that readings were lost or dropped
 * @param shield the operator's name for the shield
 * @param serial the shield's serial number, if it is readable
 * @param scale the fixed scale that took the reading; a fault may have none
 * @param status how it came out
 * @param value in the scale's unit; present exactly when the status {@linkplain Status#hasValue() has a value}
 * @param negative whether the input was below zero, which is all that an overload can say about it
 * @param uncertainty the stated accuracy in the same unit, only where it is promised
 * @param calibration which coefficients were applied; a fault has none
 * @param error the cause and what to check; present exactly with {@link Status#FAULT}
 * @param nanos {@code time} on the shield's monotonic timeline, for the time between readings; a meter always gives it
 */
public record Reading(
        Instant time,
        long sequence,
        String shield,
        Optional<String> serial,
        Optional<Scale> scale,
        Status status,
        OptionalDouble value,
        boolean negative,
        OptionalDouble uncertainty,
        Optional<CalibrationSource> calibration,
        Optional<String> error,
        OptionalLong nanos) {

    /** The keys of {@link #fields()}, in order. */
    public static final List<String> FIELD_NAMES = List.of(
            "time",
            "sequence",
            "shield",
            "serial",
            "scale",
            "status",
            "value",
            "unit",
            "uncertainty",
            "calibration",
            "error");

    /** Checks that the parts agree with the status. */
    public Reading {
        if (value.isPresent() != status.hasValue() || error.isPresent() != (status == Status.FAULT)) {
            throw new IllegalArgumentException(
                    "A reading that is " + status + " cannot have " + value + " and " + error);
        }
        if (!Double.isFinite(value.orElse(0)) || !Double.isFinite(uncertainty.orElse(0))) {
            throw new IllegalArgumentException("A reading holds finite numbers only");
        }
    }

    /** Creates a reading that has no monotonic time. */
    public Reading(
            Instant time,
            long sequence,
            String shield,
            Optional<String> serial,
            Optional<Scale> scale,
            Status status,
            OptionalDouble value,
            boolean negative,
            OptionalDouble uncertainty,
            Optional<CalibrationSource> calibration,
            Optional<String> error) {
        this(
                time,
                sequence,
                shield,
                serial,
                scale,
                status,
                value,
                negative,
                uncertainty,
                calibration,
                error,
                OptionalLong.empty());
    }

    /** Returns a fault, with sequence number 0. */
    public static Reading fault(
            Instant time, String shield, Optional<String> serial, Optional<Scale> scale, String error) {
        OptionalDouble none = OptionalDouble.empty();
        return new Reading(
                time, 0, shield, serial, scale, Status.FAULT, none, false, none, Optional.empty(), Optional.of(error));
    }

    /** Returns this reading under another sequence number. */
    public Reading numbered(long number) {
        return new Reading(
                time, number, shield, serial, scale, status, value, negative, uncertainty, calibration, error, nanos);
    }

    /** Returns this reading with a monotonic time. */
    public Reading at(long timelineNanos) {
        return new Reading(
                time,
                sequence,
                shield,
                serial,
                scale,
                status,
                value,
                negative,
                uncertainty,
                calibration,
                error,
                OptionalLong.of(timelineNanos));
    }

    /** Returns the time since an earlier reading: monotonic if both have that, or else by the wall clock. */
    public Duration since(Reading earlier) {
        return nanos.isPresent() && earlier.nanos.isPresent()
                ? Duration.ofNanos(nanos.getAsLong() - earlier.nanos.getAsLong())
                : Duration.between(earlier.time, time);
    }

    /**
     * Returns this reading as a wire record, a JSON line and a CSV row show it: each value a {@code String}, a
     * {@code Long} or a {@code Double}. A field with nothing to say is left out.
     */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", time.toEpochMilli());
        fields.put("sequence", sequence);
        fields.put("shield", shield);
        serial.ifPresent(text -> fields.put("serial", text));
        scale.ifPresent(taken -> fields.put("scale", taken.name()));
        fields.put("status", status.name());
        value.ifPresent(number -> fields.put("value", number));
        scale.filter(taken -> value.isPresent())
                .ifPresent(taken -> fields.put("unit", taken.unit().symbol()));
        uncertainty.ifPresent(number -> fields.put("uncertainty", number));
        calibration.ifPresent(source -> fields.put("calibration", source.name()));
        error.ifPresent(text -> fields.put("error", text));
        return Collections.unmodifiableMap(fields);
    }
}
