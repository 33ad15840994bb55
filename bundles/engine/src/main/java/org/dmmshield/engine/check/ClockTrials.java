package org.dmmshield.engine.check;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.RawBus;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.ClockTrial;

/**
 * The bit errors at each bus clock, from the slowest up to the first that is too fast. The EEPROM is not tried: it is
 * rated for far more, and a spoilt instruction could harm it.
 *
 * @param set the half-period that the shield is set to
 */
record ClockTrials(Duration set, List<ClockTrial> trials) implements Finding {
    private static final List<Integer> MICROS = List.of(100, 50, 20, 10, 5, 2, 1);
    private static final long MOST_BITS = 32_768;
    private static final long LONGEST_TRIAL_NANOS = 300_000_000;
    private static final int READS_PER_PATTERN = 8;

    /** The meter reads twice and so outlives rare errors. At ten times this rate, most of its frames would hold one. */
    private static final double TOLERATED_RATE = 1e-3;

    /** A short trial may meet this many by chance. */
    private static final int CHANCE_ERRORS = 3;

    static ClockTrials take(Bus bus, Progress progress) throws ShieldException {
        Duration set = bus.shield().halfPeriod();
        List<Duration> clocks = Stream.concat(
                        MICROS.stream().map(micros -> Duration.of(micros, ChronoUnit.MICROS)), Stream.of(set))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        List<ClockTrial> trials = new ArrayList<>();
        for (Duration clock : clocks) {
            ClockTrial trial = trial(bus, clock);
            trials.add(trial);
            progress.advanced(trials.size(), clocks.size());
            if (!isUsable(trial)) {
                break;
            }
        }
        return new ClockTrials(set, trials);
    }

    /** Keeps one step from a clock that failed, and goes past Digilent's only on wires without any error. */
    Optional<Duration> recommended() {
        List<ClockTrial> usable = usable();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        int margin = usable.size() < trials.size() ? 1 : 0;
        Duration fastest = usable.get(Math.max(0, usable.size() - 1 - margin)).halfPeriod();
        return Optional.of(errors() == 0 ? fastest : Collections.max(List.of(fastest, Shield.DEFAULT_HALF_PERIOD)));
    }

    @Override
    public boolean passed() {
        return usable().stream().anyMatch(trial -> trial.halfPeriod().equals(set));
    }

    @Override
    public String text() {
        if (!passed()) {
            ClockTrial last = trials.get(trials.size() - 1);
            return last.errors() + " of " + last.bits() + " bits were wrong at a half-period of "
                    + Figures.micros(last.halfPeriod()) + ". "
                    + recommended()
                            .map(half -> "Set " + Figures.micros(half) + ", or shorten the wires.")
                            .orElse("Shorten the wires, and keep GND beside them.");
        }
        List<ClockTrial> usable = usable();
        long bits = usable.stream().mapToLong(ClockTrial::bits).sum();
        String where = " in " + bits + " bits, down to a half-period of "
                + Figures.micros(usable.get(usable.size() - 1).halfPeriod());
        return errors() == 0
                ? "No error" + where + "."
                : errors() + " wrong" + where + ": an error rate of "
                        + Figures.rounded((double) errors() / (double) bits)
                        + ". The meter catches these by reading again; shorter wires may end them.";
    }

    @Override
    public List<Wire> suspects() {
        return passed() ? List.of() : List.of(Wire.DO, Wire.CLK, Wire.GND);
    }

    private List<ClockTrial> usable() {
        return trials.stream().filter(ClockTrials::isUsable).toList();
    }

    private long errors() {
        return usable().stream().mapToLong(ClockTrial::errors).sum();
    }

    private static boolean isUsable(ClockTrial trial) {
        return trial.errors() <= CHANCE_ERRORS + TOLERATED_RATE * (double) trial.bits();
    }

    private static ClockTrial trial(Bus bus, Duration halfPeriod) throws ShieldException {
        RawBus raw = bus.raw(halfPeriod);
        long start = bus.timeline().nanos();
        long bits = 0;
        long errors = 0;
        // It ends early at a clock that is far too fast, where a write may reach the wrong register.
        for (int round = 0; ; round++) {
            int pattern = Echo.PATTERNS.get(round % Echo.PATTERNS.size());
            Echo.write(raw, pattern);
            for (int i = 0; i < READS_PER_PATTERN; i++) {
                errors += Integer.bitCount(Echo.read(raw) ^ pattern);
                bits += Echo.BITS;
            }
            if (bits >= MOST_BITS
                    || bus.timeline().nanos() - start >= LONGEST_TRIAL_NANOS
                    || !isUsable(new ClockTrial(halfPeriod, MOST_BITS, errors))) {
                return new ClockTrial(halfPeriod, bits, errors);
            }
        }
    }
}
