package org.dmmshield.kura.gpio;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Gpio;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.dmmshield.api.board.Pins;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.support.SystemTimeline;
import org.eclipse.kura.gpio.GPIOService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers Kura's GPIO as a service. It stays while Kura's own service is away, so that readings can say what is missing. */
@Component(property = "dmm.gpio=kura")
public final class KuraGpio implements Gpio {
    private final Timeline timeline;
    private final Gpio kernel;
    private final AtomicReference<@Nullable Terminals> current = new AtomicReference<>();

    @Activate
    public KuraGpio(@Reference(target = "(dmm.gpio=pi4j)") Gpio kernel) {
        this(new SystemTimeline(), kernel);
    }

    KuraGpio(Timeline timeline, Gpio kernel) {
        this.timeline = timeline;
        this.kernel = kernel;
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setService(GPIOService service) {
        Terminals replaced = current.getAndSet(new Terminals(service, Vacancy.of(service, kernel)));
        if (replaced != null) {
            replaced.stop();
        }
    }

    void unsetService(GPIOService service) {
        // A replacement is set before its predecessor is unset.
        Terminals terminals = current.get();
        if (terminals != null && terminals.belongTo(service) && current.compareAndSet(terminals, null)) {
            terminals.stop();
        }
    }

    @Override
    public Pins pins(Shield shield, Map<Line, Integer> numbers) {
        Map<Line, Integer> wiring = Map.copyOf(numbers);
        return new Pins() {
            @Override
            public Shield shield() {
                return shield;
            }

            @Override
            public Timeline timeline() {
                return timeline;
            }

            @Override
            public OpenPins open() throws ShieldException {
                Terminals terminals = current.get();
                if (terminals == null) {
                    throw Terminals.noService();
                }
                return terminals.open(shield, wiring);
            }
        };
    }
}
