package org.dmmshield.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.dmmshield.api.Use;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;
import org.dmmshield.calibration.EepromStore;
import org.dmmshield.calibration.procedure.ShieldCalibrator;
import org.dmmshield.engine.ShieldMeter;
import org.dmmshield.simulator.SimulatedBoard;
import org.dmmshield.support.Meters;
import org.dmmshield.transport.PinBus;

/** The panel on a simulated board in virtual time, with a wall clock that only the test moves. */
final class Rig implements AutoCloseable {
    final SimulatedBoard board;
    final EepromStore store;
    final ShieldMeter meter;
    final HandClock clock = new HandClock();
    final PanelShields shields = new PanelShields(clock);
    final Router router = new Router(shields);

    Rig(Shield shield) {
        board = SimulatedBoard.virtual(shield, SimulatedBoard.newImage("SIM000000001"));
        store = new EepromStore(new PinBus(board.pins()));
        meter = ShieldMeter.start(store);
        Meters meters = new Meters();
        meters.add(meter);
        shields.services.add(CalibrationStore.class, shield.name(), store);
        shields.services.add(Calibrator.class, shield.name(), new ShieldCalibrator(store, meters));
        shields.services.add(Checker.class, shield.name(), meter.checker());
        shields.services.add(Simulation.class, shield.name(), board);
        shields.add(meter);
    }

    Response send(String method, String target, InputStream body, Permission permission) {
        String[] parts = (target + "?").split("\\?", -1);
        return router.answer(new Request(method, parts[0], parts[1], body, Optional.ofNullable(permission)));
    }

    JsonObject get(String route, String query) {
        Response response =
                send("GET", "v1/" + route + "?shield=bench&" + query, InputStream.nullInputStream(), Permission.VIEW);
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return JsonParser.parseString(response.body()).getAsJsonObject();
    }

    JsonObject state() {
        return get("state", "");
    }

    /** Single quotes in the body stand for double ones. */
    Response post(String route, String body) {
        InputStream bytes = new ByteArrayInputStream(body.replace('\'', '"').getBytes(UTF_8));
        return send("POST", "v1/" + route + "?shield=bench", bytes, Permission.CALIBRATE);
    }

    /** Runs a calibration step to its end, and returns its outcome and message. */
    String step(String route, String body) {
        return run("calibration/" + route, body);
    }

    /** The same for a step of the check. */
    String check(String route, String body) {
        return run("check/" + route, body);
    }

    private String run(String route, String body) {
        Response response = post(route, body);
        assertThat(response.status()).as(response.body()).isEqualTo(202);
        return endOfStep();
    }

    String endOfStep() {
        until(() ->
                !state().getAsJsonObject("step").get("outcome").getAsString().equals("RUNNING"));
        JsonObject step = state().getAsJsonObject("step");
        return step.get("outcome").getAsString() + " " + step.get("message").getAsString();
    }

    boolean isStreaming() {
        return meter.uses().stream().anyMatch(Use::streaming);
    }

    /** The test's time-out ends a wait in vain. */
    static void until(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
            LockSupport.parkNanos(1_000_000);
        }
    }

    static List<String> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.matches("DMM Shield (panel|calibration) .*"))
                .toList();
    }

    @Override
    public void close() {
        shields.remove(meter);
        meter.close();
        assertThat(board.violations()).isEmpty();
    }
}
