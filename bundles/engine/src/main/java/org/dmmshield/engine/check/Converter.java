package org.dmmshield.engine.check;

import java.util.Set;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.calibration.Coefficients;

/** The HY3131 and the relays, which the meter lends to a check for one step. Closing it gives them back. */
public interface Converter extends AutoCloseable {
    /**
     * One conversion.
     *
     * @param value in the scale's unit; an infinity if the converter is saturated
     * @param nanos when it was read, counted from the change of setting
     * @param trusted whether the meter would take it as settled
     */
    record Result(double value, long nanos, boolean trusted) {}

    /** Starts conversions of a DC or ohms scale, with these relays in place of its own. */
    void set(Scale scale, Rate rate, Set<Line> relays) throws ShieldException, InterruptedException;

    /** Waits for the next result of that setting. */
    Result next(Coefficients coefficients) throws ShieldException, InterruptedException;

    /** Starts conversions that move no relay, and send no current into the probes. */
    void setPassive(Rate rate) throws ShieldException, InterruptedException;

    /** Returns whether a conversion has ended since the last call. It looks once. */
    boolean takeReadyFlag() throws ShieldException;

    /** Returns whether the chip has ever shown its brown-out flag right after a reset. */
    boolean brownOutSurvivedReset();

    /** Stops the converter and releases the relays, so that the probes can be moved. */
    void disconnect() throws ShieldException;

    @Override
    void close();
}
