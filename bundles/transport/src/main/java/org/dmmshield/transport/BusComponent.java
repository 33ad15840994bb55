package org.dmmshield.transport;

import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Pins;
import org.dmmshield.support.ShieldServices;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives every {@link Pins} service a {@link Bus}. */
@Component(service = {})
public final class BusComponent {
    private final ShieldServices buses;

    @Activate
    public BusComponent(BundleContext context) {
        buses = new ShieldServices(context);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addPins(Pins pins) {
        PinBus bus = new PinBus(pins);
        buses.publish(pins, pins.shield().name(), Bus.class, bus, bus::close);
    }

    void removePins(Pins pins) {
        buses.withdraw(pins);
    }
}
