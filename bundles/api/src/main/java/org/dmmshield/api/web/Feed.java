package org.dmmshield.api.web;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;

/** The part of a {@link Response} that comes bit by bit, for up to {@link #LONGEST}. One that is never run holds nothing. */
@ProviderType
public interface Feed {
    /** Short enough for a server's time-outs, and for a login that has been withdrawn to stop counting. */
    Duration LONGEST = Duration.ofSeconds(20);

    /**
     * Writes and flushes each part as it comes, on the caller's thread. Only a few feeds run at once; any other ends at once.
     *
     * @param serving is asked several times a second, and ends the feed when it is false
     * @throws IOException if the client has gone
     */
    void writeTo(OutputStream out, BooleanSupplier serving) throws IOException;
}
