package org.dmmshield.api.board;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmmshield.api.MeterFunction;

/**
 * What the operator said about one shield, whatever its pins are. Start with {@link #named} and refine it.
 *
 * @param name unique on the gateway: 1 to 64 characters, none of them a control character
 * @param stateDirectory where calibration journals and backups live
 * @param halfPeriod half a period of the bus clock
 * @param leadResistance of the shorted test leads in ohms, which is the zero point of a calibration of ohms
 * @param functions what the probes are wired for; the meter refuses any other
 * @param calibrationInterval how long a calibration is good for; a scale that is due still measures
 */
public record Shield(
        String name,
        Path stateDirectory,
        Duration halfPeriod,
        double leadResistance,
        Set<MeterFunction> functions,
        Optional<Duration> calibrationInterval) {
    /** The lead resistance that Digilent's library assumes. */
    public static final double DEFAULT_LEAD_RESISTANCE = 0.05;
    /** The half-period of Digilent's library. The limit of the board's isolation barrier is not published. */
    public static final Duration DEFAULT_HALF_PERIOD = Duration.ofNanos(10_000);

    /** The shortest half-period. */
    public static final Duration MIN_HALF_PERIOD = Duration.ofNanos(1_000);

    /** The longest half-period. */
    public static final Duration MAX_HALF_PERIOD = Duration.ofNanos(100_000);

    /** The longest calibration interval, in days. */
    public static final int MAX_CALIBRATION_DAYS = 3650;

    /** Checks each setting. */
    public Shield {
        if (name.isBlank() || name.length() > 64 || name.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("A shield's name is 1 to 64 characters on one line.");
        }
        if (halfPeriod.compareTo(MIN_HALF_PERIOD) < 0 || halfPeriod.compareTo(MAX_HALF_PERIOD) > 0) {
            throw new IllegalArgumentException("The clock's half-period is 1 to 100 microseconds.");
        }
        if (!(leadResistance >= 0 && leadResistance <= 5)) {
            throw new IllegalArgumentException("The leads' resistance is 0 to 5 ohms.");
        }
        if (functions.isEmpty()) {
            throw new IllegalArgumentException("A shield needs at least one function.");
        }
        if (!calibrationInterval.map(Shield::isInterval).orElse(true)) {
            throw new IllegalArgumentException(
                    "The calibration interval is 1 to " + MAX_CALIBRATION_DAYS + " whole days.");
        }
        functions = Set.copyOf(functions);
    }

    /** Creates one with no calibration interval. */
    public Shield(
            String name,
            Path stateDirectory,
            Duration halfPeriod,
            double leadResistance,
            Set<MeterFunction> functions) {
        this(name, stateDirectory, halfPeriod, leadResistance, functions, Optional.empty());
    }

    /** Returns a shield with default settings. */
    public static Shield named(String name, Path stateDirectory) {
        return new Shield(
                name, stateDirectory, DEFAULT_HALF_PERIOD, DEFAULT_LEAD_RESISTANCE, Set.of(MeterFunction.values()));
    }

    /** Returns this shield with another bus clock. */
    public Shield withHalfPeriod(Duration duration) {
        return new Shield(name, stateDirectory, duration, leadResistance, functions, calibrationInterval);
    }

    /** Returns this shield with other test leads. */
    public Shield withLeadResistance(double ohms) {
        return new Shield(name, stateDirectory, halfPeriod, ohms, functions, calibrationInterval);
    }

    /** Returns this shield, limited to some functions. */
    public Shield withFunctions(Set<MeterFunction> allowed) {
        return new Shield(name, stateDirectory, halfPeriod, leadResistance, allowed, calibrationInterval);
    }

    /** Returns this shield with a calibration interval of so many days, or with none for 0. */
    public Shield withCalibrationDays(int days) {
        Optional<Duration> interval = days == 0 ? Optional.empty() : Optional.of(Duration.ofDays(days));
        return new Shield(name, stateDirectory, halfPeriod, leadResistance, functions, interval);
    }

    /** Returns why a function must not be used on this shield, if it must not. */
    public Optional<String> refusal(MeterFunction function) {
        return functions.contains(function)
                ? Optional.empty()
                : Optional.of(function + " is refused: this shield's probes are wired for "
                        + functions.stream().sorted().map(MeterFunction::name).collect(Collectors.joining(", "))
                        + " only. See its setting \"functions\".");
    }

    private static boolean isInterval(Duration interval) {
        long days = interval.toDays();
        return days >= 1 && days <= MAX_CALIBRATION_DAYS && interval.equals(Duration.ofDays(days));
    }
}
