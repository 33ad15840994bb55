package org.dmmshield.pi4j;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.GpioPin;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.support.SystemTimeline;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Offers the kernel's GPIO lines as a service. */
@Component(property = "dmm.gpio=pi4j")
public final class Pi4jGpio implements Gpio {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Header header = new Header(new SystemTimeline(), new Host(Path.of("/"), Natives::kernel));

    @Override
    public Pins pins(Shield shield, Map<Line, Integer> numbers) {
        return header.pins(shield, numbers);
    }

    @Override
    public Pins pinsAt(Shield shield, Map<Line, GpioPin> pins) {
        return header.pinsAt(shield, pins);
    }

    @Override
    public GpioPin canonical(GpioPin pin) {
        return header.canonical(pin);
    }

    @Deactivate
    void deactivate() {
        header.stop(PATIENCE);
    }
}
