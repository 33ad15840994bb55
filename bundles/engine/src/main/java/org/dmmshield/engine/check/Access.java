package org.dmmshield.engine.check;

import org.dmmshield.api.ShieldException;
import org.dmmshield.api.check.CheckReport;

/** One run's right to a meter's converter. */
public interface Access extends AutoCloseable {
    /**
     * Waits until the meter has let go of the converter, and takes it. Its methods throw once this access has ended.
     *
     * @throws ShieldException if the meter does not let go
     */
    Converter borrow() throws ShieldException, InterruptedException;

    /** Returns whether the access goes on, and if so restarts its time-out. */
    boolean renew();

    @Override
    void close();

    /** Makes a report the shield's last check. */
    void record(CheckReport report);
}
