package org.dmmshield.engine;

import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;

/** What the converter is set to. */
record Setting(Scale scale, Rate rate) {
    /** Register 22, whose low bits halve the period with each step down. Chopping stays on. */
    static final int RATE_REGISTER = 3;

    private static final long RMS_PERIOD_NANOS = 107_000_000;

    byte[] registers() {
        byte[] registers = ScaleTable.of(scale).registers();
        if (!scale.function().isAc()) {
            int halvings = Long.numberOfTrailingZeros(Math.round(rate.perSecond() / Rate.DEFAULT.perSecond()));
            registers[RATE_REGISTER] = (byte) (registers[RATE_REGISTER] - halvings);
        }
        return registers;
    }

    long nominalPeriodNanos() {
        return scale.function().isAc() ? RMS_PERIOD_NANOS : Math.round(1e9 / rate.perSecond());
    }
}
