package org.dmmshield.itest.rig;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;

/** Pins that never open, and give what a form asked for as the reason. */
record EchoingPins(Shield asked, Map<Line, Integer> numbers) implements Pins, Timeline {
    /** The state directory that was asked for may be the gateway's real one. */
    @Override
    public Shield shield() {
        return Shield.named(asked.name(), Path.of("target", "state").toAbsolutePath());
    }

    @Override
    public OpenPins open() throws ShieldException {
        throw new ShieldException(
                "Asked for " + new TreeMap<>(numbers) + " " + asked.halfPeriod() + " " + asked.stateDirectory());
    }

    @Override
    public Timeline timeline() {
        return this;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public void spin(long nanos) {
        throw new UnsupportedOperationException("No frame is sent on pins that never open");
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(nanos);
    }

    @Override
    public boolean isVirtual() {
        return false;
    }
}
