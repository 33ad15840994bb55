package org.dmmshield.kura.driver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Health;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.eclipse.kura.channel.ChannelRecord;

/** The channels of one read. Those that share a scale share one measurement: the longest average, at the slowest rate. */
final class Scan {
    /** Takes one reading for each measurement. */
    interface Source {
        List<Reading> scan(List<Measurement> measurements);
    }

    /** Tells the shield's health, or why there is none. */
    interface HealthSource {
        Health health() throws ChannelFailure;
    }

    private final Map<Integer, Channel> channels = new LinkedHashMap<>();
    private final Map<Integer, Channel> healthChannels = new LinkedHashMap<>();
    private final Map<Integer, ChannelFailure> unusable = new HashMap<>();
    private final Map<Range, Measurement> measurements = new LinkedHashMap<>();

    Scan(List<ChannelRecord> records) {
        for (int i = 0; i < records.size(); i++) {
            try {
                Channel channel = Channel.from(records.get(i).getChannelConfig());
                if (channel.needsStream()) {
                    throw new ChannelFailure(
                            "A total needs every conversion, so it cannot be read. Set the channel to listen.");
                }
                (channel.isHealth() ? healthChannels : channels).put(i, channel);
            } catch (ChannelFailure e) {
                unusable.put(i, e);
            }
        }
        channels.values().stream()
                .filter(channel -> !channel.needsNoScale())
                .map(Channel::measurement)
                .forEach(measurement -> measurements.merge(measurement.range(), measurement, Scan::stricter));
        if (measurements.isEmpty()) {
            channels.values().stream()
                    .limit(1)
                    .map(Channel::measurement)
                    .forEach(only -> measurements.put(only.range(), only));
        }
    }

    /** Fills records that match those which this scan was made from. */
    void fill(List<ChannelRecord> records, Source source, boolean uncalibratedAllowed, Rounding rounding) {
        List<Range> ranges = List.copyOf(measurements.keySet());
        List<Reading> readings = ranges.isEmpty() ? List.of() : source.scan(List.copyOf(measurements.values()));
        channels.forEach((i, channel) -> {
            Reading reading = channel.needsNoScale()
                    ? readings.stream()
                            .filter(any -> any.status() != Status.FAULT)
                            .findFirst()
                            .orElse(readings.get(0))
                    : readings.get(ranges.indexOf(channel.measurement().range()));
            channel.fill(records.get(i), reading, uncalibratedAllowed, rounding);
        });
        unusable.forEach((i, failure) -> fail(records.get(i), failure));
    }

    /** Fills the records that {@link #fill} leaves out. */
    void fillHealth(List<ChannelRecord> records, HealthSource source) {
        if (healthChannels.isEmpty()) {
            return;
        }
        try {
            Health health = source.health();
            healthChannels.forEach((i, channel) -> channel.fill(records.get(i), health));
        } catch (ChannelFailure e) {
            healthChannels.keySet().forEach(i -> fail(records.get(i), e));
        }
    }

    private static void fail(ChannelRecord record, ChannelFailure failure) {
        record.setTimestamp(System.currentTimeMillis());
        failure.reportIn(record);
    }

    private static Measurement stricter(Measurement a, Measurement b) {
        return (a.rate().perSecond() <= b.rate().perSecond() ? a : b).averaging(Math.max(a.samples(), b.samples()));
    }
}
