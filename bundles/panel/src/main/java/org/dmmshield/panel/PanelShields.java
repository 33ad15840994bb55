package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.Meter;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.support.ServicesByShield;
import org.dmmshield.support.Texts;

/** Each shield's services by name, and what the panel is doing with it. They come and go while bundles are updated. */
final class PanelShields {
    final ServicesByShield services = new ServicesByShield();

    private record Activities(
            Meter meter, PanelMeasurement measuring, Steps steps, GuidedCalibration calibrating, GuidedCheck checking) {
        void close() {
            measuring.close();
            steps.close();
            calibrating.release();
            checking.release();
        }
    }

    private final Map<String, Activities> activities = new ConcurrentHashMap<>();
    private final Timeline realTime;

    PanelShields(Timeline realTime) {
        this.realTime = realTime;
    }

    void add(Meter meter) {
        Steps steps = new Steps(meter.name());
        Activities replaced = activities.put(
                meter.name(),
                new Activities(
                        meter,
                        new PanelMeasurement(meter, realTime),
                        steps,
                        new GuidedCalibration(steps, realTime),
                        new GuidedCheck(steps, realTime)));
        if (replaced != null) {
            replaced.close();
        }
    }

    void remove(Meter meter) {
        Activities gone = activities.get(meter.name());
        if (gone != null && gone.meter().equals(meter) && activities.remove(meter.name(), gone)) {
            gone.close();
        }
    }

    Timeline realTime() {
        return realTime;
    }

    boolean has(Meter meter) {
        Activities found = activities.get(meter.name());
        return found != null && found.meter().equals(meter);
    }

    List<String> names() {
        return activities.keySet().stream().sorted().toList();
    }

    /** Returns the shield that a call names. */
    RequestedShield find(RequestArguments call) {
        String name = call.required("shield", text -> text);
        Activities found = activities.get(name);
        Optional<CalibrationStore> store = services.find(CalibrationStore.class, name);
        if (found == null || store.isEmpty()) {
            throw new HttpRefusal(
                    HTTP_NOT_FOUND,
                    "No shield is named " + Texts.quote(name) + ". It may be starting, or have been removed.");
        }
        return new RequestedShield(
                found.meter(),
                store.get(),
                services.find(Calibrator.class, name),
                services.find(Checker.class, name),
                services.find(Simulation.class, name),
                found.measuring(),
                found.steps(),
                found.calibrating(),
                found.checking());
    }
}
