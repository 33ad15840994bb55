package org.dmmshield.pi4j;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The gateway's GPIO lines, which all shields share. */
final class Header implements Gpio {
    private static final Logger LOG = LoggerFactory.getLogger(Header.class);

    private final Timeline timeline;
    private final Host host;
    private final Peripherals peripherals;

    // Opening takes this object's lock, for which neither closing nor stop() may wait.
    private final Set<HeldPins> held = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    Header(Timeline timeline, Host host) {
        this.timeline = timeline;
        this.host = host;
        this.peripherals = new Peripherals(host.root());
    }

    @Override
    public Pins pins(Shield shield, Map<Line, Integer> numbers) {
        Map<Line, GpioPin> pins = new EnumMap<>(Line.class);
        numbers.forEach((line, number) -> pins.put(line, new GpioPin.Numbered(number)));
        return pinsAt(shield, pins);
    }

    @Override
    public GpioPin canonical(GpioPin pin) {
        if (pin instanceof GpioPin.Numbered) {
            return pin;
        }
        try (Chips chips = Chips.open(host)) {
            return chips.spelling(chips.locate(pin, "The pin"));
        } catch (ShieldException e) {
            // Opening the pin reports the cause.
            return pin;
        }
    }

    @Override
    public Pins pinsAt(Shield shield, Map<Line, GpioPin> pins) {
        Wiring wiring = new Wiring(shield, pins);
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
        try (Chips chips = Chips.open(host)) {
            Map<Line, ChipLine> located = wiring.locate(chips);
            requireApartFromOtherShields(wiring, located);
            Lines.requireFree(wiring, located);
            peripherals.warn(wiring, located);
            HeldPins pins = new HeldPins(wiring, Lines.take(wiring, located), held::remove);
            held.add(pins);
            return pins;
        }
    }

    private void requireApartFromOtherShields(Wiring wiring, Map<Line, ChipLine> located) throws ShieldException {
        for (Map.Entry<Line, ChipLine> line : located.entrySet()) {
            for (HeldPins other : held) {
                if (other.include(line.getValue())) {
                    throw new ShieldException(wiring.describe(line.getKey()) + " is held by the shield "
                            + Texts.quote(other.wiring().shield().name())
                            + ". Choose another pin, or disable that shield.");
                }
            }
        }
    }
}
