package org.dmmshield.pi4j;

import com.pi4j.io.gpio.digital.DigitalState;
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
 * One shield's lines while it holds them. Pi4J does not guard its native pointers, so every call and the closing take
 * this object's lock: no call is under way when a line is released, and none begins afterwards.
 */
final class HeldPins implements OpenPins {
    private static final Logger LOG = LoggerFactory.getLogger(HeldPins.class);

    private final Wiring wiring;
    private final Chip.Lines lines;
    private final Consumer<HeldPins> release;
    private volatile boolean closing;
    private boolean released;

    HeldPins(Wiring wiring, Chip.Lines lines, Consumer<HeldPins> release) {
        this.wiring = wiring;
        this.lines = lines;
        this.release = release;
    }

    Wiring wiring() {
        return wiring;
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
        } catch (RuntimeException e) {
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
        for (Line line : Chip.OUTPUTS) {
            try {
                drive(line, line.idleLevel());
            } catch (ShieldException e) {
                stuck.add(line);
            }
        }
        release.accept(this);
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
        } catch (RuntimeException e) {
            throw failed(line, "written", e);
        }
    }

    private void requireOpen() throws ShieldException {
        if (closing) {
            throw new ShieldException("The pins are closed: the shield was disabled, or the Pi4J bundle was stopped.");
        }
    }

    private ShieldException failed(Line line, String verb, RuntimeException cause) {
        return new ShieldException(
                wiring.describe(line) + " could not be " + verb
                        + ". Look for a GPIO error in the kernel's log (dmesg).",
                cause);
    }

    private String name() {
        return Texts.quote(wiring.shield().name());
    }
}
