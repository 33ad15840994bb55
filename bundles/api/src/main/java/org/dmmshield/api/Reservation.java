package org.dmmshield.api;

import org.osgi.annotation.versioning.ProviderType;

/** A meter for one user alone. Until it is closed or times out, all others get a fault that names its purpose. */
@ProviderType
public interface Reservation extends AutoCloseable {
    /** As {@link Meter#stream}. Each reading restarts the time-out. After the reservation, it is a stream like any other. */
    ReadingStream stream(Measurement measurement);

    /** Restarts the time-out. Returns false if the reservation has already ended. */
    boolean renew();

    /** Gives the meter back. */
    @Override
    void close();
}
