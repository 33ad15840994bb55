package org.dmmshield.itest;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.kura.wire.WireEnvelope;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Wire;

/** In the place of Kura's Logger: it keeps every record. */
final class Sink implements Consumer {
    private final List<Fields> records = new ArrayList<>();

    private final List<Long> arrivals = new ArrayList<>();

    /** Returns when each envelope came, by {@link System#nanoTime()}. */
    synchronized List<Long> arrivals() {
        return List.copyOf(arrivals);
    }

    synchronized int count() {
        return records.size();
    }

    synchronized List<Fields> since(int count) {
        return List.copyOf(records.subList(count, records.size()));
    }

    @Override
    public synchronized void updated(Wire wire, Object envelope) {
        arrivals.add(System.nanoTime());
        ((WireEnvelope) envelope).getRecords().forEach(record -> records.add(new Fields(record.getProperties())));
    }

    @Override
    public void producersConnected(Wire[] wires) {
        // With one input there is nothing to sort.
    }
}
