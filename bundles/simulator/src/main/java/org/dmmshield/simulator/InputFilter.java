package org.dmmshield.simulator;

/** The capacitor in front of AD1, as it follows a step of the input. Slow signals pass it unchanged. */
final class InputFilter {
    /** 27 nF behind about 1 MΩ, as in Hycon's own circuit. */
    static final double TAU_SECONDS = 0.03;

    /** How far the capacitor was from the input at the last step, in the scale's unit. */
    private double lag;

    private long steppedAt;

    /** Returns the mean of exp(-t / tau) between two times. */
    static double meanDecay(double tauSeconds, long fromNanos, long toNanos) {
        double tau = tauSeconds * 1e9;
        return (Math.exp(-fromNanos / tau) - Math.exp(-toNanos / tau)) * tau / (double) (toNanos - fromNanos);
    }

    void step(double size, long now) {
        lag = lag * Math.exp(-(now - steppedAt) / 1e9 / TAU_SECONDS) - size;
        steppedAt = now;
    }

    void clear() {
        lag = 0;
    }

    /** Returns the mean of what the capacitor holds beyond the input, between two times after the last step. */
    double meanLag(long from, long to) {
        return lag == 0 ? 0 : lag * meanDecay(TAU_SECONDS, from - steppedAt, to - steppedAt);
    }
}
