package org.dmmshield.panel;

import static org.dmmshield.support.ServicesByShield.shieldOf;

import java.util.Map;
import org.dmmshield.api.Meter;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Panel;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.SystemTimeline;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers the panel for whatever shields there are. When it stops, each meter is unbound, which ends all work on it. */
@Component(immediate = true)
public final class PanelComponent implements Panel {
    private final PanelShields shields = new PanelShields(new SystemTimeline());
    private final Router router = new Router(shields);

    @Override
    public Response answer(Request request) {
        return router.answer(request);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addMeter(Meter meter) {
        shields.add(meter);
    }

    void removeMeter(Meter meter) {
        shields.remove(meter);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addStore(CalibrationStore store, Map<String, Object> properties) {
        shields.services.add(CalibrationStore.class, shieldOf(properties), store);
    }

    void removeStore(CalibrationStore store, Map<String, Object> properties) {
        shields.services.remove(CalibrationStore.class, shieldOf(properties), store);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCalibrator(Calibrator calibrator, Map<String, Object> properties) {
        shields.services.add(Calibrator.class, shieldOf(properties), calibrator);
    }

    void removeCalibrator(Calibrator calibrator, Map<String, Object> properties) {
        shields.services.remove(Calibrator.class, shieldOf(properties), calibrator);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addChecker(Checker checker, Map<String, Object> properties) {
        shields.services.add(Checker.class, shieldOf(properties), checker);
    }

    void removeChecker(Checker checker, Map<String, Object> properties) {
        shields.services.remove(Checker.class, shieldOf(properties), checker);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSimulation(Simulation simulation, Map<String, Object> properties) {
        shields.services.add(Simulation.class, shieldOf(properties), simulation);
    }

    void removeSimulation(Simulation simulation, Map<String, Object> properties) {
        shields.services.remove(Simulation.class, shieldOf(properties), simulation);
    }
}
