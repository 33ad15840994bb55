package org.dmmshield.kura.driver;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Streams one channel to one listener, on a thread of its own, so that a slow listener holds up nobody else. */
final class Subscription {
    private static final Logger LOG = LoggerFactory.getLogger(Subscription.class);

    private final Map<String, Object> config;
    private final ChannelListener listener;
    private final Meters meters;
    private final Target target;
    private final Duration patience;
    private final String name;
    private final DataType type;
    private final Worker worker;
    private boolean listenerFails;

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
        return switch (settings.text("+scaleoffset.type").orElse("")) {
            case "DOUBLE" -> DataType.DOUBLE;
            case "LONG" -> DataType.LONG;
            default -> settings.choice("+value.type", DataType.DOUBLE);
        };
    }

    private void stream() throws InterruptedException {
        try {
            Channel channel = Channel.from(config);
            if (target.error().isPresent()) {
                throw new ChannelFailure(target.error().get());
            }
            try (Follower follower = new Follower(meters, target.shield(), channel.measurement(), patience)) {
                while (true) {
                    ChannelRecord record = newRecord();
                    channel.fill(record, follower.next(), target.uncalibratedAllowed());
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
        new Settings(config).text("+unit").ifPresent(record::setUnit);
        return record;
    }

    private void tell(ChannelRecord record) throws InterruptedException {
        try {
            worker.callOut(() -> listener.onChannelEvent(new ChannelEvent(record)));
            listenerFails = false;
        } catch (RuntimeException e) {
            if (!listenerFails) {
                LOG.error("The listener of channel {} failed", Texts.quote(name), e);
            }
            listenerFails = true;
        }
    }
}
