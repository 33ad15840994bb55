package org.dmmshield.itest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** In the place of Kura's asset, with one channel: it prepares a read and listens, again for each driver that comes. */
final class Asset implements AutoCloseable {
    private final List<ChannelRecord> heard = new ArrayList<>();
    private final ServiceTracker<Driver, PreparedRead> drivers;

    Asset(Map<String, Object> channel) {
        drivers = new ServiceTracker<>(Registry.context(), Driver.class, null) {
            @Override
            public PreparedRead addingService(ServiceReference<Driver> reference) {
                return attach(context.getService(reference), channel);
            }

            /** Kura unregisters its listener later, on another thread, so a driver cannot count on that. */
            @Override
            public void removedService(ServiceReference<Driver> reference, PreparedRead read) {
                read.close();
                context.ungetService(reference);
            }
        };
        drivers.open();
    }

    /** Returns the present driver's prepared read. */
    PreparedRead prepared() {
        return Wait.forValue("a driver", () -> Optional.ofNullable(drivers.getService()));
    }

    /** Returns what the listener has heard since the last call. */
    synchronized List<ChannelRecord> takeHeard() {
        List<ChannelRecord> records = List.copyOf(heard);
        heard.clear();
        return records;
    }

    @Override
    public void close() {
        drivers.close();
    }

    private PreparedRead attach(Driver driver, Map<String, Object> channel) {
        ChannelRecord record = ChannelRecord.createReadRecord("volts", DataType.DOUBLE);
        record.setChannelConfig(channel);
        try {
            driver.registerChannelListener(channel, event -> hear(event.getChannelRecord()));
        } catch (Driver.ConnectionException e) {
            throw new IllegalStateException(e);
        }
        return driver.prepareRead(List.of(record));
    }

    private synchronized void hear(ChannelRecord record) {
        heard.add(record);
    }
}
