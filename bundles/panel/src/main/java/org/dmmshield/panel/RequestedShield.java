package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import java.util.Optional;
import org.dmmshield.api.Meter;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Range;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;

/** One shield, for the length of a request. */
record RequestedShield(
        Meter meter,
        CalibrationStore store,
        Optional<Calibrator> calibrator,
        Optional<Checker> checker,
        Optional<Simulation> simulation,
        PanelMeasurement measuring,
        Steps steps,
        GuidedCalibration calibrating,
        GuidedCheck checking) {

    boolean allows(MeterFunction function) {
        return store.bus().shield().refusal(function).isEmpty();
    }

    /** Returns a file for the store. One that is too large never gets there, so its refusal is logged here. */
    byte[] upload(RequestArguments call, String action, int largest) throws IOException {
        try {
            return call.body(largest);
        } catch (HttpRefusal e) {
            store.by(call.caller()).logRefusal(action, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    /** Refuses a function that the probes are not wired for. A simulated lead moves to the jack that the page shows. */
    void prepare(Range range) {
        store.bus().shield().refusal(range.function()).ifPresent(reason -> {
            throw new HttpRefusal(HTTP_CONFLICT, reason);
        });
        simulation.ifPresent(board -> board.useJack(range.scales().get(0).jack()));
    }
}
