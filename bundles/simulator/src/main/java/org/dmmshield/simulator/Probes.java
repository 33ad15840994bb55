package org.dmmshield.simulator;

import org.dmmshield.api.Jack;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.simulation.Signal;

/** The signal on the probes, as each front end senses it through the relays that are really pulled. */
final class Probes {
    private static final int SAMPLES = 64;
    private static final double DIODE_TEST_AMPERES = 1e-3;
    private static final double OPEN_CIRCUIT = Double.POSITIVE_INFINITY;

    /** Far past every range, and small enough to square and sum. */
    private static final double LARGEST_LEVEL = 1e15;

    /** RLU hangs the divider of the 5 V and 50 V scales on the V/Ω jack. */
    private static final double DIVIDER_OHMS = 10e6;

    private final Lines lines;
    private final CurrentJack milliampJack = new CurrentJack();
    private boolean linked;
    private Signal signal = Signal.OPEN;
    private long appliedAt;
    private Jack jack = Jack.MILLIAMP;

    Probes(Lines lines) {
        this.lines = lines;
    }

    Signal signal() {
        return signal;
    }

    void apply(Signal newSignal, long now) {
        signal = newSignal;
        appliedAt = now;
        linked = false;
    }

    /** Joins the V/Ω jack to the mA jack, until the next signal. */
    void link() {
        linked = true;
    }

    void blowFuse() {
        milliampJack.blowFuse();
    }

    Jack jack() {
        return jack;
    }

    void useJack(Jack currentJack) {
        jack = currentJack;
    }

    /** Returns the mean of what a front end senses between two times, in its own unit; on AC, the mean square. */
    double mean(FrontEnd frontEnd, long from, long to) {
        if (signal.shape() == Signal.Shape.OPEN || signal.shape() == Signal.Shape.CONSTANT) {
            return sensed(frontEnd, signal.level());
        }
        if (signal.shape() == Signal.Shape.RIPPLE && FrontEnd.isAc(frontEnd.scale())) {
            return sensed(frontEnd, signal.amplitude() / Math.sqrt(2));
        }
        double period =
                (double) signal.period().toSeconds() * 1e9 + signal.period().toNanosPart();
        double start = (double) (from - appliedAt) % period / period;
        double cycles = (double) (to - from) / period;
        double whole = Math.floor(cycles);
        return (integral(frontEnd, 0, 1, whole) + integral(frontEnd, start, cycles - whole, 1)) / cycles;
    }

    /** Returns the DC level under the input of an AC front end, in its own unit. */
    double levelUnderAc(FrontEnd frontEnd) {
        return signal.shape() == Signal.Shape.RIPPLE
                ? Math.copySign(Math.sqrt(sensed(frontEnd, signal.level())), signal.level())
                : 0;
    }

    /** Integrates over a stretch of one cycle that occurs a number of times, by the midpoint rule. */
    private double integral(FrontEnd frontEnd, double start, double length, double times) {
        if (length == 0 || times == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double phase = (start + length * (i + 0.5) / SAMPLES) % 1;
            double swing = signal.shape() == Signal.Shape.RAMP ? 2 * phase - 1 : Math.sin(2 * Math.PI * phase);
            sum += sensed(frontEnd, signal.level() + signal.amplitude() * swing);
        }
        return sum / SAMPLES * length * times;
    }

    private double sensed(FrontEnd frontEnd, double anyLevel) {
        double level = Math.max(-LARGEST_LEVEL, Math.min(anyLevel, LARGEST_LEVEL));
        boolean reached = frontEnd.reachesVoltJack(lines.relays());
        boolean driven = reached && carries(Unit.VOLT);
        boolean flows = carries(Unit.AMPERE) && (jack == Jack.AMP || milliampJack.conducts());
        double volts = driven ? level : 0;
        double amperes = flows ? level * frontEnd.shareOfCurrent(jack) : 0;
        double ohms = reached ? ohmsToCom(level) : OPEN_CIRCUIT;
        return switch (frontEnd.scale().function()) {
            case VoltageDC -> volts;
            case VoltageAC -> volts * volts;
            case CurrentDC -> amperes;
            case CurrentAC -> amperes * amperes;
            case Resistance, Continuity -> ohms;
            case Diode -> driven ? volts : ohms * DIODE_TEST_AMPERES;
        };
    }

    private double ohmsToCom(double level) {
        double outside = carries(Unit.OHM) ? Math.max(level, 0) : OPEN_CIRCUIT;
        double ohms = linked ? milliampJack.ohms(lines.isHigh(Line.RLI)) : outside;
        return lines.isHigh(Line.RLU) ? 1 / (1 / ohms + 1 / DIVIDER_OHMS) : ohms;
    }

    private boolean carries(Unit unit) {
        return signal.shape() != Signal.Shape.OPEN && signal.unit() == unit;
    }
}
