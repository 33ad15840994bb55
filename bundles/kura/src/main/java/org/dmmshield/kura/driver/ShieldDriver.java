package org.dmmshield.kura.driver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.listener.ChannelListener;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.driver.ChannelDescriptor;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A shield as a Kura driver. It throws for no channel: each record gets its own status, so one never spoils the rest. */
@Component(
        name = ShieldDriver.PID,
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        service = {Driver.class, ConfigurableComponent.class})
@Designate(ocd = DriverForm.class, factory = true)
public final class ShieldDriver implements Driver, ConfigurableComponent {
    static final String PID = "org.dmmshield.Driver";

    private static final Logger LOG = LoggerFactory.getLogger(ShieldDriver.class);
    private static final Target STOPPED = new Target("", "", false, Optional.of("The driver has stopped."));

    private final Meters meters = new Meters();
    private final Rounding rounding = new Rounding();
    private final Duration patience;
    private final Map<ChannelListener, List<Subscription>> subscriptions = new HashMap<>();
    private volatile Target target = STOPPED;

    public ShieldDriver() {
        this(Follower.PATIENCE);
    }

    ShieldDriver(Duration patience) {
        this.patience = patience;
    }

    @Activate
    @Modified
    synchronized void configure(Map<String, Object> properties) {
        Settings settings = new Settings(properties);
        Target next = Target.from(settings);
        if (!next.equals(target)) {
            target = next;
            next.error().ifPresent(error -> LOG.warn("Driver {}: {}", Texts.oneLine(settings.componentName()), error));
            all().forEach(Subscription::stop);
            subscriptions.values().forEach(list -> list.replaceAll(old -> old.on(next)));
            all().forEach(Subscription::start);
        }
    }

    @Deactivate
    synchronized void deactivate() {
        target = STOPPED;
        all().forEach(Subscription::stop);
        subscriptions.clear();
        meters.close();
    }

    /** Optional, so that assets keep their driver while a meter is updated. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        meters.add(meter);
    }

    void removeMeter(Meter meter) {
        meters.remove(meter);
    }

    @Override
    public void connect() {
        // The shield's form owns the hardware.
    }

    @Override
    public void disconnect() {
        // Nothing is held between reads.
    }

    @Override
    public ChannelDescriptor getChannelDescriptor() {
        return new ChannelForm();
    }

    @Override
    public void read(List<ChannelRecord> records) {
        requireAny(records);
        fill(new Scan(records), records);
    }

    @Override
    public PreparedRead prepareRead(List<ChannelRecord> records) {
        return new PreparedScan(records, this::fill, () -> target.equals(STOPPED));
    }

    @Override
    public void write(List<ChannelRecord> records) {
        requireAny(records);
        for (ChannelRecord record : records) {
            record.setTimestamp(System.currentTimeMillis());
            new ChannelFailure("A DMM Shield only measures, so it cannot be written. Set the channel's type to READ.")
                    .reportIn(record);
        }
    }

    @Override
    public synchronized void registerChannelListener(Map<String, Object> channelConfig, ChannelListener listener) {
        Objects.requireNonNull(channelConfig, "channelConfig");
        Objects.requireNonNull(listener, "listener");
        // An asset may still be holding a driver that has gone.
        if (!target.equals(STOPPED)) {
            Subscription subscription = new Subscription(channelConfig, listener, meters, target, patience);
            subscriptions.computeIfAbsent(listener, first -> new ArrayList<>()).add(subscription);
            subscription.start();
        }
    }

    @Override
    public synchronized void unregisterChannelListener(ChannelListener listener) {
        Objects.requireNonNull(listener, "listener");
        Optional.ofNullable(subscriptions.remove(listener)).ifPresent(list -> list.forEach(Subscription::stop));
    }

    private Stream<Subscription> all() {
        return subscriptions.values().stream().flatMap(List::stream);
    }

    private void fill(Scan scan, List<ChannelRecord> records) {
        Target now = target;
        scan.fill(records, measurements -> measure(now, measurements), now.uncalibratedAllowed(), rounding);
        // Last, so that it knows of this read's own readings and faults.
        scan.fillHealth(records, () -> now.health(meters, patience));
    }

    private List<Reading> measure(Target now, List<Measurement> measurements) {
        try {
            return now.scan(meters, measurements, patience);
        } catch (ShieldException e) {
            return Collections.nCopies(measurements.size(), now.fault(String.valueOf(e.getMessage())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Collections.nCopies(measurements.size(), now.fault("The read was interrupted."));
        }
    }

    private static void requireAny(List<ChannelRecord> records) {
        if (records.isEmpty()) {
            throw new IllegalArgumentException("The list of channels is empty.");
        }
    }
}
