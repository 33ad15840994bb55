package org.dmmshield.kura.driver;

import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.Texts;
import org.dmmshield.support.Worker;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.listener.ChannelEvent;
import org.eclipse.kura.channel.listener.ChannelListener;
import org.eclipse.kura.type.DataType;

/** Streams one channel to one listener, on a thread of its own, so that a slow listener holds up nobody else. */
final class Subscription {

    private final Map<String, Object> config;
    private final ChannelListener listener;
    private final Meters meters;
    private final Target target;
    private final Duration patience;
    private final String name;
    private final DataType type;
    private final Optional<String> unit;
    private final Worker worker;
    private final Rounding rounding = new Rounding();

    Subscription(
            Map<String, Object> config, ChannelListener listener, Meters meters, Target target, Duration patience) {
        this.config = new HashMap<>(config);
        this.listener = listener;
        this.meters = meters;
        this.target = target;
        this.patience = patience;
        Settings settings = new Settings(config);
        name = settings.text("+name").orElse("");
        type = typeBeforeScaling(settings);
        unit = settings.text("+unit");
        worker = new Worker("DMM Shield channel " + Texts.oneLine(name), this::stream);
    }

    void start() {
        worker.start();
    }

    void stop() {
        worker.stop();
    }

    /** Returns the same subscription, not started, under other settings of the driver. */
    Subscription on(Target other) {
        return new Subscription(config, listener, meters, other, patience);
    }

    /**
     * An asset multiplies a value after the driver has converted it. For a read it asks for the type to calculate in, but
     * not for a listener, whose 3.3 V would become 3000 mV on an integer channel.
     */
    private static DataType typeBeforeScaling(Settings settings) {
        return switch (settings.text("+scaleoffset.type").orElse("").toUpperCase(Locale.ROOT)) {
            case "DOUBLE" -> DataType.DOUBLE;
            case "FLOAT" -> DataType.FLOAT;
            case "LONG" -> DataType.LONG;
            case "INTEGER" -> DataType.INTEGER;
            default -> settings.choice("+value.type", DataType.DOUBLE);
        };
    }

    private void stream() throws InterruptedException {
        try {
            Channel channel = Channel.from(config);
            if (target.error().isPresent()) {
                throw new ChannelFailure(target.error().get());
            }
            if (channel.isHealth()) {
                throw new ChannelFailure("A health channel takes no readings, so it cannot listen. Read it instead.");
            }
            if (channel.needsNoScale()) {
                throw new ChannelFailure(
                        "A SERIAL channel cannot listen: it would keep the meter on a scale of its own. Read it instead.");
            }
            try (Follower follower =
                    new Follower(meters, target.shield(), channel.measurement().by(target.user()), patience)) {
                while (true) {
                    ChannelRecord record = newRecord();
                    channel.fill(record, follower.next(), target.uncalibratedAllowed(), rounding);
                    tell(record);
                }
            }
        } catch (ChannelFailure badSettings) {
            while (true) {
                ChannelRecord record = newRecord();
                record.setTimestamp(System.currentTimeMillis());
                badSettings.reportIn(record);
                tell(record);
                new SystemTimeline().sleep(Follower.PATIENCE.toNanos());
            }
        }
    }

    private ChannelRecord newRecord() {
        ChannelRecord record = ChannelRecord.createReadRecord(name, type);
        record.setChannelConfig(config);
        unit.ifPresent(record::setUnit);
        return record;
    }

    private void tell(ChannelRecord record) throws InterruptedException {
        worker.deliver(() -> listener.onChannelEvent(new ChannelEvent(record)));
    }
}
