package org.dmmshield.api.board;

import org.dmmshield.api.ShieldException;
import org.osgi.annotation.versioning.ConsumerType;

/** The eight lines, held by one owner, who makes one call at a time. */
@ConsumerType
public interface OpenPins extends AutoCloseable {
    /** Drives an output: any line but {@link Line#DO}. */
    void write(Line line, boolean high) throws ShieldException;

    /** Returns whether {@link Line#DO} is high. */
    boolean read() throws ShieldException;

    /** Drives every output to its idle level, chip selects first, and gives the lines up. Later calls fail. */
    @Override
    void close();
}
