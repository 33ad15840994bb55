package org.dmmshield.simulator;

/** A converter that averages its input over one period after another. Only the latest result is ever worked out. */
final class Converter {
    /** AD1 averages its input, and RMS the square of it. */
    enum Kind {
        AD1,
        RMS
    }

    private final Kind kind;
    private final AnalogSide analog;

    /** In nanoseconds; 0 while the converter stands still. */
    private long period;

    private long begunAt;
    private long absorbedUntil;
    private double integral;
    private long resultsSinceRestart;
    private long result;

    Converter(Kind kind, AnalogSide analog) {
        this.kind = kind;
        this.analog = analog;
    }

    /** Empties the filter, so that the next results are unsettled. */
    void restart(long now) {
        resultsSinceRestart = 0;
        begin(now);
    }

    /** A new period abandons the conversion under way. */
    void setPeriod(long nanos, long now) {
        if (nanos != period) {
            period = nanos;
            begin(now);
        }
    }

    boolean hasFinished(long now) {
        return period > 0 && now - begunAt >= period;
    }

    /** Moves on to the conversion that is under way now, and returns how many have ended. */
    long finish(long now) {
        long ended = (now - begunAt) / period;
        long end = begunAt + ended * period;
        if (ended > 1) {
            begin(end - period);
        }
        absorbInput(end);
        resultsSinceRestart += ended;
        double mean = integral / (double) period;
        result = kind == Kind.AD1
                ? analog.ad1Counts(mean, resultsSinceRestart, begunAt, end)
                : analog.rmsCounts(mean, resultsSinceRestart, end);
        begin(end);
        return ended;
    }

    long result() {
        return result;
    }

    /** Takes in the input up to now, before it changes. */
    void absorbInput(long now) {
        if (period > 0 && now != absorbedUntil) {
            integral += analog.meanInput(kind, absorbedUntil, now) * (double) (now - absorbedUntil);
            absorbedUntil = now;
        }
    }

    private void begin(long now) {
        begunAt = now;
        absorbedUntil = now;
        integral = 0;
    }
}
