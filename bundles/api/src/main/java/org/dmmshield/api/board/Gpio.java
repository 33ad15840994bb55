package org.dmmshield.api.board;

import java.util.EnumMap;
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

    /**
     * Does the same as {@link #pins} for pins in any spelling.
     *
     * @throws IllegalArgumentException if this service knows its pins by number alone, and one is given otherwise
     */
    default Pins pinsAt(Shield shield, Map<Line, GpioPin> pins) {
        Map<Line, Integer> numbers = new EnumMap<>(Line.class);
        pins.forEach((line, pin) -> {
            if (!(pin instanceof GpioPin.Numbered numbered)) {
                throw new IllegalArgumentException("This GPIO service needs a number for " + line + ".");
            }
            numbers.put(line, numbered.number());
        });
        return pins(shield, numbers);
    }

    /**
     * Returns the one spelling that stands for all spellings of a pin's line, and touches no pin. A number stays as it
     * is, and so does a pin that cannot be found at present.
     */
    default GpioPin canonical(GpioPin pin) {
        return pin;
    }
}
