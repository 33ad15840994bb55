package org.dmmshield.pi4j;

import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.SystemTimeline;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Offers the Raspberry Pi's header as a service. */
@Component(property = "dmm.gpio=pi4j")
public final class Pi4jGpio implements Gpio {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    // A method reference would link Chip, and so begin to load Pi4J, at activation.
    private final Header header = new Header(new SystemTimeline(), () -> Chip.open());

    @Override
    public Pins pins(Shield shield, Map<Line, Integer> numbers) {
        return header.pins(shield, numbers);
    }

    @Deactivate
    void deactivate() {
        header.stop(PATIENCE);
    }
}
