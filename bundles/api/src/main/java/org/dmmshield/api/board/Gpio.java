package org.dmmshield.api.board;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A service that puts shields on a gateway's GPIO. */
@ProviderType
public interface Gpio {
    /**
     * Returns pins that touch nothing until they are opened. Several shields may be open at once, on different pins.
     *
     * @param numbers a GPIO number for each of the eight lines, all different
     */
    Pins pins(Shield shield, Map<Line, Integer> numbers);
}
