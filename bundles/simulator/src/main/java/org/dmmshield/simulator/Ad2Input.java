package org.dmmshield.simulator;

/**
 * What AD2 makes of a sine on a DC level, in its own counts. It clips before the RMS block takes the DC part off, so a
 * large level leaves nothing of the sine.
 *
 * @param mean what the low-pass filter gives
 * @param rms without the DC part
 */
record Ad2Input(double mean, double rms) {
    /** 19 bits with a sign. */
    private static final double LIMIT = 1 << 18;

    private static final int SAMPLES = 64;

    static Ad2Input of(double level, double rms) {
        double peak = Math.sqrt(2) * rms;
        if (Math.abs(level) + peak < LIMIT - 1) {
            return new Ad2Input(level, rms);
        }
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double sample = level + peak * Math.sin(2 * Math.PI * (i + 0.5) / SAMPLES);
            double clipped = Math.max(-LIMIT, Math.min(sample, LIMIT - 1));
            sum += clipped;
            squares += clipped * clipped;
        }
        double mean = sum / SAMPLES;
        return new Ad2Input(mean, Math.sqrt(Math.max(0, squares / SAMPLES - mean * mean)));
    }
}
