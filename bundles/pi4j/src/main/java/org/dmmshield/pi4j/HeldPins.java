package org.dmmshield.pi4j;

import com.pi4j.io.gpio.digital.DigitalState;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.support.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One shield's lines while it holds them. A closed descriptor's number soon means another file, so every call and the
 * closing take this object's lock: no call is under way when a line is released, and none begins afterwards.
 */
final class HeldPins implements OpenPins {
    private static final Logger LOG = LoggerFactory.getLogger(HeldPins.class);

    private final Wiring wiring;
    private final Lines lines;
    private final Consumer<HeldPins> onRelease;
    private volatile boolean closing;
    private boolean released;

    HeldPins(Wiring wiring, Lines lines, Consumer<HeldPins> onRelease) {
        this.wiring = wiring;
        this.lines = lines;
        this.onRelease = onRelease;
    }

    Wiring wiring() {
        return wiring;
    }

    boolean include(ChipLine line) {
        return lines.include(line);
    }

    @Override
    public synchronized void write(Line line, boolean high) throws ShieldException {
        if (line == Line.DO) {
            throw new IllegalArgumentException("DO is an input.");
        }
        requireOpen();
        drive(line, high);
    }

    @Override
    public synchronized boolean read() throws ShieldException {
        requireOpen();
        try {
            return lines.input().isHigh();
        } catch (UncheckedIOException e) {
            throw failed(Line.DO, "read", e);
        }
    }

    @Override
    public synchronized void close() {
        closing = true;
        if (released) {
            return;
        }
        released = true;
        List<Line> stuck = new ArrayList<>();
        for (Line line : Lines.OUTPUTS) {
            try {
                drive(line, line.idleLevel());
            } catch (ShieldException e) {
                stuck.add(line);
            }
        }
        lines.release();
        onRelease.accept(this);
        if (!stuck.isEmpty()) {
            LOG.warn("The shield {} could not set {} to idle before releasing its pins.", name(), stuck);
        }
    }

    /** Refuses new calls at once, and returns the thread that closes the pins as soon as no call is under way. */
    Thread closeInBackground() {
        closing = true;
        Thread closer = new Thread(this::close, "dmm-gpio-close " + name());
        closer.setDaemon(true);
        closer.start();
        return closer;
    }

    private void drive(Line line, boolean high) throws ShieldException {
        try {
            lines.output(line).state(high ? DigitalState.HIGH : DigitalState.LOW);
        } catch (UncheckedIOException e) {
            throw failed(line, "written", e);
        }
    }

    private void requireOpen() throws ShieldException {
        if (closing) {
            throw new ShieldException("The pins are closed: the shield was disabled, or the Pi4J bundle was stopped.");
        }
    }

    private ShieldException failed(Line line, String verb, UncheckedIOException cause) {
        return new ShieldException(
                wiring.describe(line) + " could not be " + verb + " (" + Lines.reason(cause)
                        + "). Look for a GPIO error in the kernel's log (dmesg).",
                cause);
    }

    private String name() {
        return Texts.quote(wiring.shield().name());
    }
}
