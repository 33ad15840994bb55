package org.dmmshield.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.dmmshield.api.Meter;
import org.dmmshield.api.ShieldException;

/** The meters on offer, by name. They come and go while bundles are updated. */
public final class Meters {
    private final List<Meter> meters = new ArrayList<>();

    public synchronized void add(Meter meter) {
        meters.add(meter);
        notifyAll();
    }

    public synchronized void remove(Meter meter) {
        meters.remove(meter);
    }

    /**
     * Returns a shield's meter, waiting a while for it to appear.
     *
     * @throws ShieldException if it does not; the message lists the shields that there are
     */
    public synchronized Meter await(String name, Duration patience) throws ShieldException, InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            Optional<Meter> found =
                    meters.stream().filter(meter -> meter.name().equals(name)).findFirst();
            if (found.isPresent()) {
                return found.get();
            }
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new ShieldException("No shield is named " + Texts.quote(name) + ". " + choices());
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    private String choices() {
        return meters.isEmpty()
                ? "Add one under Services, and check that all DMM Shield bundles are active."
                : meters.stream().map(Meter::name).sorted().collect(Collectors.joining(", ", "The choices are ", "."));
    }
}
