package org.dmmshield.simulator;

import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;

/** From the probes to a converter's counts: the front end that is really set, its errors, and its settling. */
final class AnalogSide {
    private static final long AD1_LIMIT = 0x7FFFFE;
    private static final long RMS_LIMIT = (1L << 37) - 1;

    // How far a result is off, as a share of full scale.
    private static final double FIRST_RESULT_ERROR = 0.3;
    private static final double UNSETTLED_ERROR = 0.1;
    private static final double UNKNOWN_SETTING_ERROR = 0.17;

    private static final int UNSETTLED_AD1_RESULTS = 2;
    private static final int UNSETTLED_RMS_RESULTS = 4;
    private static final double THIRD_RESULT_ON_OHMS = 0.99;
    /** In full scales. */
    private static final double FILTER_LIMIT = 3;

    private static final double INPUT_FARADS = 40e-9;
    private static final double INPUT_OHMS = 10e6;
    private static final double AC_COUPLING_SECONDS = 0.3;
    private static final double QUIETEST_PERIOD_SECONDS = 0.4;

    // Digilent's last step on VoltageDC50 is v * LINEAR - CUBIC * v^3.
    private static final double DIVIDER_LINEAR = 1.003918916 + 0.000196999;
    private static final double DIVIDER_CUBIC = 1.59128e-6;
    private static final double DIVIDER_LIMIT_VOLTS = 150;

    private final Registers registers;
    private final Lines lines;
    private final Probes probes;
    private final InputFilter filter = new InputFilter();
    private AnalogErrors errors;
    private boolean acCoupled;
    private long disturbedAt;

    AnalogSide(Registers registers, Lines lines, Probes probes, AnalogErrors errors) {
        this.registers = registers;
        this.lines = lines;
        this.probes = probes;
        this.errors = errors;
    }

    void replace(AnalogErrors otherBoards) {
        errors = otherBoards;
    }

    void disturb(long now) {
        disturbedAt = now;
        filter.clear();
    }

    void setAcCoupled(boolean coupled) {
        acCoupled = coupled;
    }

    /** Runs a change of what is on the probes, which the input filter then has to follow. */
    void step(Runnable change, long now) {
        double before = onFilter(now);
        change.run();
        filter.step(onFilter(now) - before, now);
    }

    double meanInput(Converter.Kind kind, long from, long to) {
        return probes.mean(frontEnd(kind), from, to) + (kind == Converter.Kind.AD1 ? filter.meanLag(from, to) : 0);
    }

    /** Returns the AD1 result for a mean input. The ordinal is 1 for the first result after a restart. */
    long ad1Counts(double mean, long ordinal, long from, long to) {
        FrontEnd frontEnd = frontEnd(Converter.Kind.AD1);
        Scale scale = frontEnd.scale();
        double input = ordinal > UNSETTLED_AD1_RESULTS ? mean * settledShare(scale, mean, ordinal, from, to) : mean;
        if (scale == Scale.VoltageDC50) {
            input = throughDivider(input);
        }
        double noise = errors.noise() * Math.pow(QUIETEST_PERIOD_SECONDS / seconds(to - from), 0.25);
        double uncalibrated = (input - errors.add(scale)) / errors.gain(scale) + noise * scale.fullScale();
        double counts = clamp(uncalibrated / frontEnd.factor(), AD1_LIMIT);
        double span = Math.abs(scale.fullScale() / errors.gain(scale) / frontEnd.factor());
        return Math.round(clamp(displaced(counts, span, ad1Error(frontEnd, ordinal)), AD1_LIMIT));
    }

    /** Returns the RMS result for a mean square. The ordinal is 1 for the first result after a restart. */
    long rmsCounts(double meanSquare, long ordinal, long end) {
        FrontEnd frontEnd = frontEnd(Converter.Kind.RMS);
        Scale scale = frontEnd.scale();
        double error = Math.exp(-seconds(end - disturbedAt) / AC_COUPLING_SECONDS)
                + (ordinal <= UNSETTLED_RMS_RESULTS ? UNSETTLED_ERROR : 0)
                + errors.noise();
        double level = levelUnderAc(frontEnd, end);
        double passed = level == 0
                ? Math.sqrt(meanSquare)
                : ad2(frontEnd, level, meanSquare).rms() * perCount(frontEnd);
        double input = displaced(passed, scale.fullScale(), settingError(frontEnd)) + error * scale.fullScale();
        double root = Math.hypot(input / errors.gain(scale), errors.add(scale)) / frontEnd.factor();
        return Math.round(clamp(root * root, RMS_LIMIT));
    }

    /** Returns the low-pass result: the DC part of what AD2 sees. */
    long lpfCounts(long now) {
        FrontEnd frontEnd = frontEnd(Converter.Kind.RMS);
        double level = levelUnderAc(frontEnd, now);
        return level == 0
                ? 0
                : Math.round(ad2(frontEnd, level, probes.mean(frontEnd, now - 1, now))
                        .mean());
    }

    private double levelUnderAc(FrontEnd frontEnd, long now) {
        double passing = acCoupled ? Math.exp(-seconds(now - disturbedAt) / AC_COUPLING_SECONDS) : 1;
        return passing * probes.levelUnderAc(frontEnd);
    }

    private Ad2Input ad2(FrontEnd frontEnd, double level, double meanSquare) {
        return Ad2Input.of(level / perCount(frontEnd), Math.sqrt(meanSquare) / perCount(frontEnd));
    }

    private double perCount(FrontEnd frontEnd) {
        return frontEnd.factor() * errors.gain(frontEnd.scale());
    }

    /** The filter's voltage is bounded by the chip's supply, however large the input is. */
    private double onFilter(long now) {
        FrontEnd frontEnd = frontEnd(Converter.Kind.AD1);
        return clamp(
                probes.mean(frontEnd, now, now + 1),
                FILTER_LIMIT * frontEnd.scale().fullScale());
    }

    private FrontEnd frontEnd(Converter.Kind kind) {
        return FrontEnd.nearest(kind, registers, lines.relays(), probes.jack());
    }

    private double ad1Error(FrontEnd frontEnd, long ordinal) {
        if (ordinal > UNSETTLED_AD1_RESULTS) {
            return settingError(frontEnd);
        }
        return ordinal == 1 ? FIRST_RESULT_ERROR : UNSETTLED_ERROR;
    }

    private double settingError(FrontEnd frontEnd) {
        return frontEnd.wrongBits(registers) == 0 ? 0 : UNKNOWN_SETTING_ERROR;
    }

    /** Returns how much of its final value the input has reached, rising from zero since the last disturbance. */
    private double settledShare(Scale scale, double input, long ordinal, long from, long to) {
        boolean ohms = scale.unit() == Unit.OHM;
        // A test current charges the input's capacitance across the resistance.
        double tau =
                Math.max(InputFilter.TAU_SECONDS, ohms && input > 0 ? INPUT_FARADS / (1 / input + 1 / INPUT_OHMS) : 0);
        boolean third = ordinal == UNSETTLED_AD1_RESULTS + 1 && (ohms || scale == Scale.Diode);
        return (third ? THIRD_RESULT_ON_OHMS : 1)
                * (1 - InputFilter.meanDecay(tau, from - disturbedAt, to - disturbedAt));
    }

    /** Inverts Digilent's last step. Each round gains more than two digits within the rated range. */
    private static double throughDivider(double anyVolts) {
        double volts = clamp(anyVolts, DIVIDER_LIMIT_VOLTS);
        double divided = volts;
        for (int round = 0; round < 6; round++) {
            divided = (volts + DIVIDER_CUBIC * divided * divided * divided) / DIVIDER_LINEAR;
        }
        return divided;
    }

    /** Moves a value by a share of the span, towards the middle of the range, so that it still looks plausible. */
    private static double displaced(double value, double span, double share) {
        double outwards = Math.copySign(share * span, value);
        return Math.abs(value) < span / 2 ? value + outwards : value - outwards;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(value, limit));
    }

    private static double seconds(long nanos) {
        return (double) nanos / 1e9;
    }
}
