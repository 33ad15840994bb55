package org.dmmshield.engine;

import org.dmmshield.api.Meter;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.check.Checker;
import org.dmmshield.support.ShieldServices;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives every {@link CalibrationStore} service a {@link Meter} and a {@link Checker} on the same bus. */
@Component(service = {})
public final class MeterComponent {
    private final ShieldServices meters;
    private final ShieldServices checkers;

    @Activate
    public MeterComponent(BundleContext context) {
        meters = new ShieldServices(context);
        checkers = new ShieldServices(context);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addStore(CalibrationStore store) {
        ShieldMeter meter = ShieldMeter.start(store);
        meters.publish(store, meter.name(), Meter.class, meter, meter::close);
        checkers.publish(store, meter.name(), Checker.class, meter.checker(), () -> {});
    }

    void removeStore(CalibrationStore store) {
        checkers.withdraw(store);
        meters.withdraw(store);
    }
}
