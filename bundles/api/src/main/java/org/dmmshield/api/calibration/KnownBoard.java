package org.dmmshield.api.calibration;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A board that a store has read, and its folder on the gateway, in which the meter keeps files too. Two are equal if they
 * have the same folder. Nothing here touches the bus.
 */
@ProviderType
public interface KnownBoard {
    /** Returns the serial number, unless it is damaged. */
    Optional<String> serial();

    /**
     * Returns what the parser makes of a file's fields, or nothing if the file is missing or damaged. A file that the parser
     * refuses counts as damaged, and is set aside.
     *
     * @throws IOException if the file cannot be read, or is of a later format
     */
    <T> Optional<T> read(String name, Function<Map<String, String>, Optional<T>> parser) throws IOException;

    /** Replaces a file by these fields, each on one line. After a power cut it is the whole old one or the whole new one. */
    void write(String name, Map<String, String> fields) throws IOException;
}
