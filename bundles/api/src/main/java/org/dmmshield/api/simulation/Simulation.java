package org.dmmshield.api.simulation;

import org.dmmshield.api.Jack;
import org.dmmshield.api.Meter;
import org.dmmshield.api.board.Pins;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The world around one simulated shield. It is registered as a service beside the shield's pins, named in
 * {@link Meter#SHIELD}. Any thread may use it.
 */
@ProviderType
public interface Simulation extends AutoCloseable {
    /** Returns the board's eight pins. */
    Pins pins();

    /** Puts a signal on the probes from now on, and ends the effect of {@link #pinCounts}. */
    void apply(Signal signal);

    /** Returns what is on the probes. */
    Signal signal();

    /**
     * Says which jack a current flows through: {@link Jack#MILLIAMP} at first. The 5 A scales have the same registers
     * and relays as two of the mA scales, so, as on a real board, the wrong jack gives a wrong number.
     * {@link Jack#VOLT_OHM} changes nothing: volts and ohms always go there.
     */
    void useJack(Jack jack);

    /**
     * Joins the V/Ω jack to the mA jack, so that ohms read the board's own fuse and shunt. The signal is then
     * {@link Signal#OPEN}, and the next {@link #apply} takes the link away.
     */
    void linkJacks();

    /** Makes every conversion from now on give this result, in the AD1 and the RMS register alike. */
    void pinCounts(long counts);

    /**
     * Lets this many more EEPROM writes complete, and loses power in the next, which leaves garbage in its word. The board
     * then stays dead, and {@code then} runs on the writer's thread.
     */
    void cutPowerAfter(int wordWrites, Runnable then);

    /** Spoils the wiring from now on. Faults add up, but a new rate of noise replaces the old one. */
    void inject(Fault fault);

    /** Ends every fault of {@link #inject}. */
    void mendWiring();

    /** Returns the simulator's own counts so far. */
    Counters counters();

    /** Frees the EEPROM's file, if there is one, for another simulation. This one cannot use the file afterwards. */
    @Override
    void close();

    /**
     * What a simulated board has seen.
     *
     * @param conversions results that the converter finished, read or not
     * @param clocks rising edges on the clock line
     * @param relayOperations changes of one relay line
     * @param eepromWordWrites words programmed or erased
     * @param violations breaches of the chips' rules by the host
     */
    record Counters(long conversions, long clocks, long relayOperations, long eepromWordWrites, long violations) {}
}
