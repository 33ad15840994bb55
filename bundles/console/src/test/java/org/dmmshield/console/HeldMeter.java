package org.dmmshield.console;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.dmmshield.api.Health;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Use;

/** A meter whose readings never come. */
final class HeldMeter implements Meter {
    final AtomicInteger streams = new AtomicInteger();

    /** Takes the place of a rig's meter. */
    HeldMeter(Rig rig) {
        rig.shields.meters().remove(rig.meter);
        rig.shields.meters().add(this);
    }

    @Override
    public String name() {
        return Rig.NAME;
    }

    @Override
    public ReadingStream stream(Measurement measurement) {
        streams.incrementAndGet();
        return new ReadingStream() {
            @Override
            public Optional<Reading> next() throws InterruptedException {
                new CountDownLatch(1).await();
                return Optional.empty();
            }

            @Override
            public void close() {
                streams.decrementAndGet();
            }
        };
    }

    @Override
    public Reading read(Measurement measurement) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Reading> scan(List<Measurement> measurements) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Health health() {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Use> uses() {
        return List.of();
    }

    @Override
    public Reservation reserve(String purpose, Duration timeOut) {
        throw new UnsupportedOperationException();
    }
}
