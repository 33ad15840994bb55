package org.dmmshield.kura.driver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Settings;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.jspecify.annotations.Nullable;

/** One channel's settings, and the memory of its limits' hysteresis. */
final class Channel {
    private final Measurement measurement;
    private final ChannelOutput yields;
    private final Analyzer analyzer;

    private Channel(Settings settings) {
        measurement = MeasuringKeys.measurement(settings);
        yields = settings.choice("yields", ChannelOutput.VALUE);
        Analysis analysis = MeasuringKeys.analysis(settings, measurement.range().unit());
        if (yields == ChannelOutput.LIMIT && analysis.limits().isEmpty()) {
            throw Settings.invalid("yields", "LIMIT needs limit.low or limit.high.");
        }
        if (yields == ChannelOutput.CONTINUITY && measurement.range() != Scale.Continuity) {
            throw Settings.invalid("yields", "CONTINUITY needs the scale Continuity.");
        }
        analyzer = new Analyzer(analysis);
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

    /** Gives a record its time, its status, and its value if there is one. */
    synchronized void fill(ChannelRecord record, Reading reading, boolean uncalibratedAllowed) {
        record.setTimestamp(reading.time().toEpochMilli());
        try {
            record.setValue(Values.convert(
                    pick(analyzer.accept(reading).orElseThrow(), uncalibratedAllowed), record.getValueType()));
            record.setChannelStatus(new ChannelStatus(ChannelFlag.SUCCESS));
        } catch (ChannelFailure e) {
            e.reportIn(record);
        }
    }

    private Object pick(Result result, boolean uncalibratedAllowed) throws ChannelFailure {
        Reading reading = result.reading();
        if (yields != ChannelOutput.STATUS && reading.error().isPresent()) {
            throw new ChannelFailure("FAULT: " + reading.error().get());
        }
        // A channel's number travels alone, with no field to say that it is uncalibrated.
        boolean measured =
                yields == ChannelOutput.VALUE || yields == ChannelOutput.LIMIT || yields == ChannelOutput.CONTINUITY;
        if (measured && !uncalibratedAllowed && reading.calibration().equals(Optional.of(CalibrationSource.NONE))) {
            throw new ChannelFailure(
                    "The shield has no calibration for this scale. Restore it, or set allow.uncalibrated in the driver.");
        }
        return switch (yields) {
            case VALUE -> reading.value().orElseThrow(() -> noValue(reading));
            case STATUS -> reading.status();
            case UNCERTAINTY ->
                reading.uncertainty()
                        .orElseThrow(
                                () -> reading.value().isEmpty()
                                        ? noValue(reading)
                                        : new ChannelFailure(
                                                "No accuracy is stated for this scale, rate or value, or without a calibration."));
            case SCALE -> reading.scale().orElseThrow();
            case SERIAL ->
                reading.serial().orElseThrow(() -> new ChannelFailure("The board's serial number is damaged."));
            case CALIBRATION -> reading.calibration().orElseThrow();
            case LIMIT -> result.limit().orElseThrow();
            case CONTINUITY -> result.continuity().orElseThrow();
        };
    }

    private static ChannelFailure noValue(Reading reading) {
        return new ChannelFailure(
                reading.status() == Status.OPEN
                        ? "OPEN: nothing conducts between the probes."
                        : "OVERLOAD: the input is too large for "
                                + reading.scale().orElseThrow() + ".");
    }
}
