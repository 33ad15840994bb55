package org.dmmshield.standalone.log;

import java.time.Instant;

/** Where the rows of a log go. */
interface Rows extends AutoCloseable {
    /** Adds a row, which has no line end. Returns false if its reader has gone. */
    boolean add(Instant time, String row);

    @Override
    default void close() {}
}
