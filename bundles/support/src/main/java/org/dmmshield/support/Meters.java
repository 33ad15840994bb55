package org.dmmshield.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Status;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The meters on offer, by name. They come and go while bundles are updated, so an absent one is waited for. The patience
 * is for the whole absence, not for each call: once it has run out, every call fails at once.
 */
public final class Meters {
    private static final Logger LOG = LoggerFactory.getLogger(Meters.class);

    private final LongSupplier nanos;
    private final List<Meter> meters = new ArrayList<>();

    /** When each meter left, or was first asked for if it never came. */
    private final Map<String, Long> absentSince = new HashMap<>();

    private final Set<String> warnedOf = new HashSet<>();
    private boolean closed;

    public Meters() {
        this(System::nanoTime);
    }

    public Meters(LongSupplier nanos) {
        this.nanos = nanos;
    }

    public synchronized void add(Meter meter) {
        meters.add(meter);
        absentSince.remove(meter.name());
        warnedOf.remove(meter.name());
        notifyAll();
    }

    public synchronized void remove(Meter meter) {
        if (meters.remove(meter) && find(meter.name()).isEmpty()) {
            absentSince.put(meter.name(), nanos.getAsLong());
        }
    }

    /** Ends all waiting and warning, because the component that these meters were bound to is stopping. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    /**
     * Returns a shield's meter, waiting for it if it has been away for less than the patience.
     *
     * @throws ShieldException if it does not come; the message lists the shields that there are
     */
    public synchronized Meter await(String name, Duration patience) throws ShieldException, InterruptedException {
        if (find(name).isEmpty()) {
            waitFor(name, absentSince.computeIfAbsent(name, first -> nanos.getAsLong()) + patience.toNanos());
        }
        return find(name).orElseThrow(() -> new ShieldException(absence(name)));
    }

    /** As {@link #await}, with one warning for each absence that outlasts the patience. */
    public synchronized Meter awaitFor(String user, String name, Duration patience)
            throws ShieldException, InterruptedException {
        try {
            return await(name, patience);
        } catch (ShieldException e) {
            if (!closed && warnedOf.add(name)) {
                LOG.warn("{}: {}", Texts.oneLine(user), e.getMessage());
            }
            throw e;
        }
    }

    /** Takes a reading for each measurement. If the meter is withdrawn meanwhile, its successor takes them all again. */
    public List<Reading> scan(String name, List<Measurement> measurements, Duration patience)
            throws ShieldException, InterruptedException {
        while (true) {
            Meter meter = awaitFor(measurements.get(0).user(), name, patience);
            List<Reading> readings = meter.scan(measurements);
            if (readings.stream().noneMatch(reading -> isFaultOfWithdrawn(meter, reading))) {
                return readings;
            }
        }
    }

    /** A meter is withdrawn before it stops, so such a fault tells of the update and not of the shield. */
    synchronized boolean isFaultOfWithdrawn(Meter meter, Reading reading) {
        return reading.status() == Status.FAULT && !meters.contains(meter);
    }

    /** Lets this much time pass, unless the shield comes sooner. */
    synchronized void pause(String name, Duration longest) throws InterruptedException {
        waitFor(name, nanos.getAsLong() + longest.toNanos());
    }

    private synchronized void waitFor(String name, long deadline) throws InterruptedException {
        long left = deadline - nanos.getAsLong();
        while (left > 0 && !closed && find(name).isEmpty()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
            left = deadline - nanos.getAsLong();
        }
    }

    private Optional<Meter> find(String name) {
        return meters.stream().filter(meter -> meter.name().equals(name)).findFirst();
    }

    private String absence(String name) {
        String cause = name.isEmpty()
                ? "Setting shield: it is empty, and is filled in only when there is exactly one shield. "
                : "No shield is named " + Texts.quote(name) + ". ";
        return cause + choices();
    }

    private String choices() {
        return meters.isEmpty()
                ? "Add one under Services, and check that all DMM Shield bundles are active."
                : meters.stream().map(Meter::name).sorted().collect(Collectors.joining(", ", "The choices are ", "."));
    }
}
