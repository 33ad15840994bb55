package org.dmmshield.pi4j;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.Texts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The GPIO header, which all shields share. The first to open it opens the chip, and the last to leave closes it. */
final class Header implements Gpio {
    private static final Logger LOG = LoggerFactory.getLogger(Header.class);

    private final Timeline timeline;
    private final ChipSource source;

    // Changed under this object's lock, but read by stop(), which must not wait for that lock.
    private final Set<HeldPins> held = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;
    private @Nullable Chip chip;

    /** The way to the chip. Pi4J is not loaded before it is taken. */
    interface ChipSource {
        Chip open() throws ShieldException;
    }

    Header(Timeline timeline, ChipSource source) {
        this.timeline = timeline;
        this.source = source;
    }

    @Override
    public Pins pins(Shield shield, Map<Line, Integer> numbers) {
        Wiring wiring = new Wiring(shield, numbers);
        return new Pins() {
            @Override
            public Shield shield() {
                return shield;
            }

            @Override
            public Timeline timeline() {
                return timeline;
            }

            @Override
            public OpenPins open() throws ShieldException {
                return Header.this.open(wiring);
            }
        };
    }

    /**
     * Closes all open pins, for good. Each shield is closed on a thread of its own, so that a call stuck in the kernel
     * holds up neither the other shields' idle levels nor, beyond its patience, the caller.
     */
    void stop(Duration patience) {
        stopped = true;
        Map<HeldPins, Thread> closers = new HashMap<>();
        held.forEach(pins -> closers.put(pins, pins.closeInBackground()));
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (Map.Entry<HeldPins, Thread> closer : closers.entrySet()) {
                TimeUnit.NANOSECONDS.timedJoin(closer.getValue(), deadline - System.nanoTime());
                if (closer.getValue().isAlive()) {
                    LOG.warn(
                            "A GPIO call has not returned. The pins of the shield {} are released when it does.",
                            Texts.quote(closer.getKey().wiring().shield().name()));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private OpenPins open(Wiring wiring) throws ShieldException {
        wiring.requireHeaderPins();
        if (!stopped) {
            HeldPins pins = take(wiring);
            if (!stopped) {
                return pins;
            }
            // stop() came while the lines were being taken, and may have missed them.
            pins.close();
        }
        throw new ShieldException("The Pi4J bundle was stopped. Start the bundle org.dmmshield.pi4j.");
    }

    private synchronized HeldPins take(Wiring wiring) throws ShieldException {
        for (HeldPins other : held) {
            wiring.requireApartFrom(other.wiring());
        }
        if (chip == null) {
            chip = source.open();
        }
        try {
            HeldPins pins = new HeldPins(wiring, chip.take(wiring), this::release);
            held.add(pins);
            return pins;
        } finally {
            closeChipIfUnused();
        }
    }

    private synchronized void release(HeldPins pins) {
        try {
            Objects.requireNonNull(chip).release(pins.wiring());
        } finally {
            held.remove(pins);
            closeChipIfUnused();
        }
    }

    private void closeChipIfUnused() {
        Chip unused = chip;
        if (unused != null && held.isEmpty()) {
            chip = null;
            unused.close();
        }
    }
}
