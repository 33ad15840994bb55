package org.dmmshield.calibration.procedure;

import org.dmmshield.api.Meter;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.support.Meters;
import org.dmmshield.support.ShieldServices;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives every {@link CalibrationStore} service a {@link Calibrator}. */
@Component(service = {})
public final class CalibratorComponent {
    private final ShieldServices calibrators;
    private final Meters meters = new Meters();

    @Activate
    public CalibratorComponent(BundleContext context) {
        calibrators = new ShieldServices(context);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addStore(CalibrationStore store) {
        calibrators.publish(
                store, store.bus().shield().name(), Calibrator.class, new ShieldCalibrator(store, meters), () -> {});
    }

    void removeStore(CalibrationStore store) {
        calibrators.withdraw(store);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        meters.add(meter);
    }

    void removeMeter(Meter meter) {
        meters.remove(meter);
    }
}
