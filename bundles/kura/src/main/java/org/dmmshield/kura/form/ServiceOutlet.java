package org.dmmshield.kura.form;

import org.dmmshield.api.board.Pins;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.support.ShieldServices;
import org.osgi.framework.BundleContext;

/** Offers a form's pins as a service, and a simulated shield's controls beside them. */
final class ServiceOutlet implements ShieldSlot.Outlet {
    private final ShieldServices services;

    ServiceOutlet(BundleContext context) {
        services = new ShieldServices(context);
    }

    @Override
    public void offer(Pins pins) {
        String name = pins.shield().name();
        if (pins instanceof SimulatedPins simulated) {
            services.publish(Simulation.class, name, Simulation.class, simulated.simulation(), () -> {});
        }
        services.publish(Pins.class, name, Pins.class, pins, () -> {});
    }

    @Override
    public void withdraw() {
        services.withdraw(Pins.class);
        services.withdraw(Simulation.class);
    }
}
