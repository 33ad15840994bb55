package org.dmmshield.panel;

import static java.net.HttpURLConnection.HTTP_ACCEPTED;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Unit;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Calibrator;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.calibration.SaveResult;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Request;
import org.dmmshield.api.web.Response;
import org.dmmshield.support.Display;
import org.dmmshield.support.Quantity;

/** The routes that show and change a calibration. A change is only begun here; the state tells how it ends. */
final class CalibrationRoutes {
    private static final String PREFIX = "calibration/";

    private interface Change {
        String make(CalibrationStore store, Progress progress) throws ShieldException, CalibrationException;
    }

    private final PanelShields shields;

    CalibrationRoutes(PanelShields shields) {
        this.shields = shields;
    }

    List<Route> all() {
        return List.of(
                Route.get(
                        "calibration",
                        call -> Responses.json(
                                HTTP_OK, CalibrationSheet.of(shields.find(call).store(), call.flag("details"))),
                        "shield",
                        "details"),
                Route.get(
                        "calibration/export",
                        call -> Responses.of(
                                HTTP_OK, "text/csv", shields.find(call).store().export()),
                        "shield"),
                step("start", CalibrationRoutes::start, "shield", "scale", "keep"),
                step("point", CalibrationRoutes::point, "shield", "point", "reference"),
                step("finish", CalibrationRoutes::finish, "shield"),
                step("read", CalibrationRoutes::read, "shield", "scale"),
                step("cancel", CalibrationRoutes::cancel, "shield"),
                step("save", CalibrationRoutes::save, "shield", "note", "fingerprint"),
                step("discard", CalibrationRoutes::discard, "shield", "fingerprint"),
                step("revert", CalibrationRoutes::revert, "shield", "number", "fingerprint"),
                step("restore-factory", CalibrationRoutes::restoreFactory, "shield", "fingerprint"),
                new Route(
                        "POST",
                        "calibration/import",
                        Permission.CALIBRATE,
                        List.of("shield", "force", "note", "fingerprint"),
                        this::importFile),
                new Route(
                        "POST",
                        "calibration/preview",
                        Permission.CALIBRATE,
                        List.of("shield", "force"),
                        this::preview));
    }

    /** Logs a call that lacks the permission. Its body is never read, so only its query can name the shield. */
    void logForbidden(Route route, Request request, String reason) {
        if (route.path().startsWith(PREFIX)) {
            try {
                RequestArguments call = new RequestArguments(request, route.keys());
                shields.find(call)
                        .store()
                        .by(call.caller())
                        .logRefusal(route.path().substring(PREFIX.length()), reason);
            } catch (IllegalArgumentException | HttpRefusal noShield) {
                // Kura's own line for the request has the caller and the path.
            }
        }
    }

    private Route step(String name, BiConsumer<RequestedShield, RequestArguments> begin, String... keys) {
        return Route.step(PREFIX + name, shields, begin, keys);
    }

    private static void start(RequestedShield shield, RequestArguments call) {
        Scale scale = call.required("scale", Scale::parse);
        boolean keep = call.flag("keep");
        shield.checking().requireNone();
        shield.prepare(scale);
        Calibrator calibrator = shield.calibrator()
                .orElseThrow(() -> new HttpRefusal(HTTP_UNAVAILABLE, "The calibration bundle is starting. Try again."));
        // The panel's own stream would get nothing but refusals.
        shield.calibrating().start(calibrator, scale, keep, shield.measuring()::stop);
    }

    private static void point(RequestedShield shield, RequestArguments call) {
        Point point = call.required("point", RequestArguments.oneOf(Point.values()));
        Unit unit = shield.calibrating().scale().unit();
        if (point == Point.ZERO && call.text("reference").isPresent()) {
            throw new IllegalArgumentException("reference: the zero point takes none.");
        }
        shield.calibrating()
                .take(point, point == Point.ZERO ? 0 : call.required("reference", text -> Quantity.parse(text, unit)));
    }

    private static void finish(RequestedShield shield, RequestArguments call) {
        shield.calibrating()
                .finish(report ->
                        CalibrationSheet.warning(shield.store(), report).orElse(""));
    }

    private static void cancel(RequestedShield shield, RequestArguments call) {
        shield.checking().requireNone();
        shield.calibrating().cancel();
    }

    private static void read(RequestedShield shield, RequestArguments call) {
        Scale scale = call.required("scale", Scale::parse);
        shield.checking().requireNone();
        shield.prepare(scale);
        shield.calibrating().read(Measurement.of(scale).by("Calibration"), reading -> describe(reading, scale));
    }

    private static String describe(Reading reading, Scale scale) {
        return reading.value().isPresent()
                ? "Measured " + Display.value(reading.value().getAsDouble(), scale) + " with calibration."
                : reading.error().orElse("The reading is " + reading.status() + ".");
    }

    private static void save(RequestedShield shield, RequestArguments call) {
        String note = call.text("note").orElse("");
        change(shield, call, "save", (store, progress) -> describe(store.save(note, progress)));
    }

    private static void discard(RequestedShield shield, RequestArguments call) {
        change(shield, call, "discard", (store, progress) -> {
            store.discard();
            return "The unsaved coefficients are discarded.";
        });
    }

    private static void restoreFactory(RequestedShield shield, RequestArguments call) {
        change(shield, call, "restore-factory", (store, progress) -> describe(store.restoreFactory(progress)));
    }

    private static void revert(RequestedShield shield, RequestArguments call) {
        int number = call.required("number", Integer::valueOf);
        change(shield, call, "revert", (store, progress) -> describe(store.revert(number, progress)));
    }

    private Response importFile(RequestArguments call) throws IOException {
        RequestedShield shield = shields.find(call);
        boolean force = call.flag("force");
        String note = call.text("note").orElse("");
        byte[] file = shield.upload(call, "import", CalibrationStore.LARGEST_IMPORT);
        change(shield, call, "import", (store, progress) -> describe(store.importFile(file, force, note, progress)));
        return Responses.json(HTTP_ACCEPTED, new Json());
    }

    private Response preview(RequestArguments call) throws IOException, ShieldException {
        CalibrationStore store = shields.find(call).store();
        try {
            Map<Scale, Coefficients> imported =
                    store.previewImport(call.body(CalibrationStore.LARGEST_IMPORT), call.flag("force"));
            return Responses.json(
                    HTTP_OK, new Json().with("gainChanges", CalibrationSheet.gainChanges(store, imported)));
        } catch (CalibrationException e) {
            return Responses.error(HTTP_BAD_REQUEST, e);
        }
    }

    /** The store logs what it refuses. What is refused before it is logged here. */
    private static void change(RequestedShield shield, RequestArguments call, String name, Change change) {
        CalibrationStore store = shield.store().by(call.caller());
        Optional<String> shown = call.text("fingerprint");
        try {
            shield.checking().requireNone();
            shield.calibrating().change(name, progress -> {
                try {
                    if (shown.isPresent()) {
                        Fingerprint.require(shown.get(), store);
                    }
                } catch (ShieldException | CalibrationException e) {
                    store.logRefusal(name, String.valueOf(e.getMessage()));
                    throw e;
                }
                return change.make(store, progress);
            });
        } catch (HttpRefusal e) {
            store.logRefusal(name, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private static String describe(SaveResult result) {
        String saved = result.scales() == 0
                ? "There was nothing to save."
                : "Saved " + result.scales() + (result.scales() == 1 ? " scale" : " scales") + " on the board.";
        return Stream.concat(Stream.of(saved), result.warnings().stream()).collect(Collectors.joining(" "));
    }
}
