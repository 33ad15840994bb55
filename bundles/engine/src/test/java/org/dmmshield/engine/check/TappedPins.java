package org.dmmshield.engine.check;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;

/** Pins that record the bits on DI, behind an isolation barrier that delays the HY3131's answers. */
final class TappedPins implements Pins {
    private final Pins pins;
    private final long delayNanos;
    private final StringBuilder sent;

    TappedPins(Pins pins, long delayNanos, StringBuilder sent) {
        this.pins = pins;
        this.delayNanos = delayNanos;
        this.sent = sent;
    }

    @Override
    public Shield shield() {
        return pins.shield();
    }

    @Override
    public Timeline timeline() {
        return pins.timeline();
    }

    @Override
    public OpenPins open() throws ShieldException {
        OpenPins open = pins.open();
        return new OpenPins() {
            private boolean data;
            private boolean converterSelected;
            private long fellAt;
            private boolean lastBit;

            @Override
            public void write(Line line, boolean high) throws ShieldException {
                switch (line) {
                    case DO -> throw new AssertionError("DO was driven");
                    case DI -> data = high;
                    case CS_DMM -> converterSelected = !high;
                    case CLK -> clock(high);
                    default -> {}
                }
                open.write(line, high);
            }

            private void clock(boolean rising) {
                if (rising) {
                    sent.append(data ? '1' : '0');
                } else {
                    fellAt = timeline().nanos();
                }
            }

            @Override
            public boolean read() throws ShieldException {
                boolean late = lastBit;
                lastBit = open.read();
                return converterSelected && timeline().nanos() - fellAt < delayNanos ? late : lastBit;
            }

            @Override
            public void close() {
                open.close();
            }
        };
    }
}
