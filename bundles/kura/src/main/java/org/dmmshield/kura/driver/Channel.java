package org.dmmshield.kura.driver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Health;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.SensorInput;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.Settings;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.jspecify.annotations.Nullable;

/** One channel's settings, and the memory of its limits' hysteresis and its total. */
final class Channel {
    private static final Set<ChannelOutput> MEASURED = Set.of(
            ChannelOutput.VALUE, ChannelOutput.LIMIT, ChannelOutput.CONTINUITY, ChannelOutput.RAW, ChannelOutput.TOTAL);

    private final Measurement measurement;
    private final ChannelOutput yields;
    private final Analyzer analyzer;

    private Channel(Settings settings) {
        MeasuringPlan plan = MeasuringPlan.read(settings, setting -> !setting.needsHistory());
        measurement = plan.measurement();
        yields = settings.choice("yields", ChannelOutput.VALUE);
        Analysis analysis = plan.analysis();
        if (yields == ChannelOutput.LIMIT && analysis.limits().isEmpty()) {
            throw Settings.invalid("yields", "LIMIT needs limit.low or limit.high.");
        }
        if (yields == ChannelOutput.CONTINUITY && measurement.range() != Scale.Continuity) {
            throw Settings.invalid("yields", "CONTINUITY needs the scale Continuity.");
        }
        analyzer = new Analyzer(needsStream() ? analysis.totalling(measurement) : analysis);
    }

    static Channel from(@Nullable Map<String, Object> config) throws ChannelFailure {
        try {
            return new Channel(new Settings(Objects.requireNonNullElse(config, Map.<String, Object>of())));
        } catch (IllegalArgumentException e) {
            throw new ChannelFailure(String.valueOf(e.getMessage()));
        }
    }

    Measurement measurement() {
        return measurement;
    }

    /** Returns whether a reading on any scale will do. */
    boolean needsNoScale() {
        return yields == ChannelOutput.SERIAL;
    }

    /** Returns whether it must see every conversion. */
    boolean needsStream() {
        return yields == ChannelOutput.TOTAL || yields == ChannelOutput.TOTAL_MISSING;
    }

    /** Returns whether it gives a part of the health, for which nothing is measured. */
    boolean isHealth() {
        return yields.isHealth();
    }

    void fill(ChannelRecord record, Health health) {
        record.setTimestamp(System.currentTimeMillis());
        try {
            record.setValue(
                    Values.convert(HealthValues.pick(health, yields, measurement.range()), record.getValueType()));
            record.setChannelStatus(new ChannelStatus(ChannelFlag.SUCCESS));
        } catch (ChannelFailure e) {
            e.reportIn(record);
        }
    }

    /** Gives a record its time, its status, and its value if there is one. */
    synchronized void fill(ChannelRecord record, Reading reading, boolean uncalibratedAllowed, Rounding rounding) {
        record.setTimestamp(reading.time().toEpochMilli());
        try {
            Object value = pick(reading, uncalibratedAllowed);
            record.setValue(Values.convert(value, record.getValueType()));
            if (value instanceof Double number) {
                rounding.check(reading.shield(), record, number);
            }
            record.setChannelStatus(new ChannelStatus(ChannelFlag.SUCCESS));
        } catch (ChannelFailure e) {
            e.reportIn(record);
        }
    }

    private Object pick(Reading raw, boolean uncalibratedAllowed) throws ChannelFailure {
        Result result = analyzer.accept(raw).orElseThrow();
        Reading reading = result.reading();
        if (yields != ChannelOutput.STATUS
                && yields != ChannelOutput.TOTAL_MISSING
                && reading.error().isPresent()) {
            throw new ChannelFailure("FAULT: " + reading.error().get());
        }
        // A channel's number travels alone, with no field to say that it is uncalibrated.
        if (MEASURED.contains(yields)
                && !uncalibratedAllowed
                && reading.calibration().equals(Optional.of(CalibrationSource.NONE))) {
            throw new ChannelFailure(
                    "The shield has no calibration for this scale. Restore it, or set allow.uncalibrated in the driver.");
        }
        return switch (yields) {
            case VALUE -> reading.value().orElseThrow(() -> noValue(result));
            case STATUS -> reading.status();
            case UNCERTAINTY ->
                reading.uncertainty()
                        .orElseThrow(
                                () -> reading.value().isEmpty()
                                        ? noValue(result)
                                        : new ChannelFailure(
                                                "No accuracy is stated for this scale, rate or value, or without a calibration."));
            case SCALE -> reading.scale().orElseThrow();
            case SERIAL ->
                reading.serial().orElseThrow(() -> new ChannelFailure("The board's serial number is damaged."));
            case CALIBRATION -> reading.calibration().orElseThrow();
            case LIMIT -> result.limit().orElseThrow();
            case CONTINUITY -> result.continuity().orElseThrow();
            case RAW -> raw.value().orElseThrow(() -> noValue(result));
            case TOTAL -> result.total().orElseThrow().value();
            case TOTAL_MISSING -> result.total().orElseThrow().missing().toMillis() / 1000.0;
            default -> throw new IllegalStateException(yields + " is no part of a reading");
        };
    }

    private static ChannelFailure noValue(Result result) {
        Reading reading = result.reading();
        Optional<String> problem = result.input().flatMap(SensorInput::problem);
        if (problem.isPresent()) {
            return new ChannelFailure(reading.status() + ": " + problem.get());
        }
        return new ChannelFailure(
                reading.status() == Status.OPEN
                        ? "OPEN: nothing conducts between the probes."
                        : "OVERLOAD: the input is too large for "
                                + reading.scale().orElseThrow() + ".");
    }
}
