package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_OK;
import static org.dmmshield.support.MeasuringSetting.LEADS;
import static org.dmmshield.support.MeasuringSetting.SENSOR;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Range;
import org.dmmshield.api.Sensor;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.BadSetting;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.MeasuringSetting;
import org.dmmshield.support.Quantity;
import org.dmmshield.support.Sensors;
import org.dmmshield.support.Signals;

/** The routes that watch and control a meter. */
final class MeterRoutes {
    private static final Duration SIGNAL_PERIOD = Duration.ofSeconds(20);
    private static final double LARGEST_SIGNAL = 1e12;

    private final PanelShields shields;

    MeterRoutes(PanelShields shields) {
        this.shields = shields;
    }

    List<Route> all() {
        return List.of(
                Route.get(
                        "shields",
                        call -> ok(
                                new Json().with("permission", call.permission()).with("shields", shields.names()))),
                Route.get("ranges", call -> ok(Catalogue.toJson())),
                Route.get("state", call -> ok(new StateReader(shields, call).next()), "shield", "use", "after"),
                Route.get(
                        "health",
                        call -> ok(Json.of(shields.find(call).meter().health().fields())),
                        "shield"),
                new LiveRoute(shields).route(),
                Route.get("trend", this::trend, "shield", "use"),
                Route.post(
                        "measure",
                        Permission.CONTROL,
                        this::measure,
                        "shield",
                        "range",
                        "rate",
                        SENSOR.key(),
                        LEADS.key()),
                Route.post("stop", Permission.CONTROL, this::stop, "shield"),
                Route.post("release", Permission.CALIBRATE, this::release, "shield"),
                Route.post("probes", Permission.CONTROL, this::probes, "shield", "input", "shape", "amplitude"));
    }

    private Response trend(RequestArguments call) {
        Meter meter = shields.find(call).meter();
        String id = call.required("use", text -> text);
        return ok(meter.uses().stream()
                .filter(use -> use.id().equals(id))
                .findFirst()
                .flatMap(use -> meter.history(id).map(new Readings(use.measurement())::toJson))
                .orElseGet(Readings::none));
    }

    private Response measure(RequestArguments call) {
        RequestedShield shield = shields.find(call);
        Measurement measurement = measurement(call);
        shield.prepare(measurement.range());
        shield.measuring().start(measurement, shield.store().bus().timeline());
        return ok(new Json());
    }

    private static Measurement measurement(RequestArguments call) {
        Range usual = call.optional(SENSOR.key(), Sensors::parse)
                .map(Sensor::fittingRange)
                .orElseGet(() -> call.required("range", Range::parse));
        try {
            return MeasuringPlan.read(usual, setting -> call.text(argument(setting)))
                    .measurement();
        } catch (BadSetting e) {
            throw new IllegalArgumentException(argument(e.setting()) + ": " + e.reason(), e);
        }
    }

    private static String argument(MeasuringSetting setting) {
        return setting == MeasuringSetting.SCALE ? "range" : setting.key();
    }

    private Response stop(RequestArguments call) {
        shields.find(call).measuring().stop();
        return ok(new Json());
    }

    /** The operator says that the circuit is connected again. */
    private Response release(RequestArguments call) {
        RequestedShield shield = shields.find(call);
        shield.steps().requireIdle();
        shield.calibrating().requireNoRun();
        shield.calibrating().release();
        shield.checking().release();
        return ok(new Json());
    }

    private Response probes(RequestArguments call) {
        Simulation simulation = shields.find(call)
                .simulation()
                .orElseThrow(() -> new HttpRefusal(
                        HTTP_CONFLICT, "This shield is real, so only you can change what is on its probes."));
        Signal.Shape shape = call.optional(
                        "shape",
                        RequestArguments.oneOf(
                                Signal.Shape.CONSTANT, Signal.Shape.SINE, Signal.Shape.RAMP, Signal.Shape.OPEN))
                .orElse(Signal.Shape.CONSTANT);
        Signal signal = shape == Signal.Shape.OPEN ? Signal.OPEN : signal(call, shape);
        simulation.apply(signal);
        return ok(new Json());
    }

    private static Signal signal(RequestArguments call, Signal.Shape shape) {
        Signal input = call.required("input", text -> Signals.parse(text, Optional.empty()));
        Signal signal = shape == Signal.Shape.CONSTANT ? input : moving(input, shape, call);
        if (Math.abs(signal.level()) + signal.amplitude() > LARGEST_SIGNAL) {
            throw new IllegalArgumentException("input: it is too large to simulate.");
        }
        return signal;
    }

    private static Signal moving(Signal input, Signal.Shape shape, RequestArguments call) {
        if (input.shape() != Signal.Shape.CONSTANT) {
            throw new IllegalArgumentException("input: only a plain value can swing as a sine or a ramp.");
        }
        double amplitude = Math.abs(call.<Double>required("amplitude", text -> Quantity.parse(text, input.unit())));
        if (input.unit() == Unit.OHM && input.level() < amplitude) {
            throw new IllegalArgumentException("input: a resistance cannot go below zero.");
        }
        return new Signal(shape, input.unit(), input.level(), amplitude, SIGNAL_PERIOD);
    }

    private static Response ok(Json body) {
        return Responses.json(HTTP_OK, body);
    }
}
