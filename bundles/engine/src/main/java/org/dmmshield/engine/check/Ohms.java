package org.dmmshield.engine.check;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;

/**
 * What the ohms scale reads of the probes, with RLD pulled and with RLD released. What it reads with RLD released is not
 * known for a real board, except that it cannot then follow the probes.
 */
record Ohms(double pulled, double released) {
    /** Far above leads, a fuse and an uncalibrated offset, and half of the larger shunt. */
    static final double SHORT = 50;

    static final String STAYS_PULLED =
            "Ohms follow the probes even with RLD released, so that relay stays pulled. Check its wire.";

    static Ohms take(Sampler sampler) throws ShieldException, InterruptedException {
        double released = sampler.ohms();
        return new Ohms(sampler.ohms(Line.RLD), released);
    }

    static boolean isShort(double ohms) {
        return Math.abs(ohms) < SHORT;
    }

    /** An infinity is open, and so is anything past the scale's range. */
    static boolean isOpen(double ohms) {
        return Math.abs(ohms) > 500;
    }

    static boolean staysPulled(Ohms shorted, Ohms open) {
        return isShort(shorted.released()) && isOpen(open.released());
    }
}
