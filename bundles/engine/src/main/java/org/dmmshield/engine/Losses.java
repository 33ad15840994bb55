package org.dmmshield.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what a meter's streams did not get, and tells the operator of each stream's first loss of each kind. */
final class Losses {
    private static final Logger LOG = LoggerFactory.getLogger(Losses.class);

    private final String shield;
    private final AtomicLong conversions = new AtomicLong();
    private final AtomicLong readings = new AtomicLong();

    Losses(String shield) {
        this.shield = shield;
    }

    long conversions() {
        return conversions.get();
    }

    long readings() {
        return readings.get();
    }

    void countConversions(long missed) {
        conversions.addAndGet(missed);
    }

    void warnOfConversions(String user, long missed) {
        LOG.warn(
                "Shield {}: {} lost {} conversions, which the host did not fetch in time. Lower the rate or the gateway's"
                        + " load, or set a faster bus clock. Further losses show as gaps in the sequence only.",
                shield,
                Texts.quote(user),
                missed);
    }

    void countReading() {
        readings.incrementAndGet();
    }

    void warnOfReadings(String user) {
        LOG.warn(
                "Shield {}: {} is {} readings behind, so its oldest are dropped. Lower the rate, or speed up what takes"
                        + " them. Further drops show as gaps in the sequence only.",
                shield,
                Texts.quote(user),
                ReadingStream.CAPACITY);
    }
}
