package org.dmmshield.calibration;

import org.dmmshield.api.board.Bus;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.support.ShieldServices;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives every {@link Bus} service a {@link CalibrationStore}. */
@Component(service = {})
public final class StoreComponent {
    private final ShieldServices stores;

    @Activate
    public StoreComponent(BundleContext context) {
        stores = new ShieldServices(context);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addBus(Bus bus) {
        EepromStore store = new EepromStore(bus);
        stores.publish(bus, bus.shield().name(), CalibrationStore.class, store, store::close);
    }

    void removeBus(Bus bus) {
        stores.withdraw(bus);
    }
}
