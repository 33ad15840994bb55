package org.dmmshield.api.simulation;

import java.nio.file.Path;
import java.util.Optional;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Shield;
import org.osgi.annotation.versioning.ProviderType;

/** A service that makes simulated shields. */
@ProviderType
public interface Simulator {
    /** The serial number of a simulated shield that was given no other. */
    String DEFAULT_SERIAL = "SIM000000001";

    /**
     * Makes a shield with open probes. Register its {@link Simulation#pins()} as a service to get a meter on it.
     *
     * @param serial 12 printable ASCII characters. They also seed the board's noise and its analog errors.
     * @param eeprom a 512-byte image as the chip's memory, written through word by word. A missing file is created as a
     *     new board. In a file that exists, the serial number stands, and the analog errors are the ones that its
     *     factory block corrects. Without a file, the memory lasts as long as the simulation. A file serves one
     *     simulation at a time, in any process: from here until its pins or the simulation itself are closed, and again
     *     while its pins are open.
     * @param virtualTime whether time passes only by waiting, so that hours take milliseconds
     * @throws IllegalArgumentException if the serial number has another form
     * @throws ShieldException if the file cannot be used; if another simulation has it, the cause is an {@link
     *     java.nio.channels.OverlappingFileLockException}
     */
    Simulation create(Shield shield, String serial, Optional<Path> eeprom, boolean virtualTime) throws ShieldException;
}
