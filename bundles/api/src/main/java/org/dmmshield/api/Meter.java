package org.dmmshield.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One shield's multimeter. There is one such service per shield, with its name in the property {@value #SHIELD}.
 *
 * <pre>{@code
 * @Reference(target = "(dmm.shield=bench)")
 * Meter meter;
 *
 * void print() throws InterruptedException {
 *     Reading reading = meter.read(Scale.VoltageDC5);
 *     reading.value().ifPresent(volts -> System.out.println(volts + " V"));
 * }
 * }</pre>
 *
 * <p>Any number of threads may use a meter, each with its own scale. Users of one scale share its conversions, and the
 * others take turns. Trouble with the shield is never an exception: it is a reading with {@link Status#FAULT}.
 */
@ProviderType
public interface Meter {
    /** The service property that holds the shield's name, on this and every other per-shield service. */
    String SHIELD = "dmm.shield";

    /** Returns the operator's name for the shield. */
    String name();

    /** Takes one calibrated conversion; see {@link #read(Measurement)}. */
    default Reading read(Range range) throws InterruptedException {
        return read(Measurement.of(range));
    }

    /**
     * Takes one reading, which shows any step of the input before this call. On the scale that is already set, that needs up to
     * two conversion periods, and up to 0.3 s more if the input has just stepped. Any other scale needs its settling
     * time. A loop of calls gets every conversion of a steady input. All single readings of a meter share one sequence.
     */
    Reading read(Measurement measurement) throws InterruptedException;

    /**
     * Takes one reading for each measurement, in the order that moves the fewest relays, and returns them in the order
     * given. Each change of function changes what is across the probes.
     */
    List<Reading> scan(List<Measurement> measurements) throws InterruptedException;

    /** Starts taking readings without a pause, until the stream is closed. Each stream has its own sequence, from 1. */
    ReadingStream stream(Measurement measurement);

    /**
     * Returns who uses the meter or lately did, with their latest readings, the most recently active first. This is how
     * to watch a meter: it measures nothing, and never touches the bus.
     */
    List<Use> uses();

    /** Returns the last 24 hours of the use with this {@link Use#id}, unless it is forgotten. It never touches the bus. */
    default Optional<History> history(String use) {
        return Optional.empty();
    }

    /** Returns how the shield is doing. It never touches the bus or waits for it, and answers in every state. */
    Health health();

    /**
     * Takes the meter for one user alone.
     *
     * @param purpose completes "The meter is reserved for ..." in the faults that others get
     * @param timeOut how long the reservation may lie unused
     * @throws ShieldException if somebody else has reserved it
     */
    Reservation reserve(String purpose, Duration timeOut) throws ShieldException;
}
