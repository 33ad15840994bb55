package org.dmmshield.kura.cloud;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dmmshield.kura.cloud.CloudRequest.SHIELD;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.MeasuringSetting;
import org.dmmshield.support.ServicesByShield;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;

/** What DMM-V1 offers. */
final class Resources {
    private static final String CHANGES_OFF =
            "Changes from the cloud are off. Turn on allow.calibration in DMM Shield Cloud Requests.";

    private final ServicesByShield services;
    private final BooleanSupplier changesAllowed;

    Resources(ServicesByShield services, BooleanSupplier changesAllowed) {
        this.services = services;
        this.changesAllowed = changesAllowed;
    }

    List<Resource> all() {
        List<String> measuring = Stream.concat(
                        Stream.of(SHIELD),
                        Arrays.stream(MeasuringSetting.values())
                                .filter(setting -> !setting.needsHistory())
                                .map(MeasuringSetting::key))
                .toList();
        return List.of(
                new Resource("GET/shields", request -> Bodies.json(services.names())),
                new Resource("GET/health", this::health, SHIELD),
                new Resource("EXEC/read", measuring, this::read),
                new Resource(
                        "GET/history", request -> Bodies.history(store(request).history()), SHIELD),
                new Resource("GET/archive", request -> store(request).archive(), SHIELD),
                new Resource(
                        "GET/calibration", request -> store(request).export().getBytes(UTF_8), SHIELD),
                new Resource("PUT/archive", this::unarchive, SHIELD),
                new Resource("PUT/calibration", this::importFile, SHIELD, "note", "force"),
                new Resource("EXEC/revert", this::revert, SHIELD, "number"),
                new Resource("EXEC/restore-factory", this::restoreFactory, SHIELD));
    }

    /** Always a list, so that one request serves a fleet whose gateways have any number of shields. */
    private byte[] health(CloudRequest request) throws Refusal {
        Stream<Meter> meters = request.shield().isPresent()
                ? Stream.of(service(Meter.class, request))
                : services.names().stream().flatMap(name -> services.find(Meter.class, name).stream());
        return Bodies.json(meters.map(meter -> meter.health().fields()).toList());
    }

    private byte[] read(CloudRequest request) throws Refusal, InterruptedException {
        Settings metrics = request.metrics();
        if (Stream.of(MeasuringSetting.SCALE, MeasuringSetting.SENSOR)
                .allMatch(setting -> metrics.text(setting.key()).isEmpty())) {
            throw new IllegalArgumentException("Give the metric scale or sensor: it sets what is across the probes.");
        }
        MeasuringPlan plan = MeasuringPlan.read(Scale.VoltageDC50, setting -> metrics.text(setting.key()));
        Reading reading = service(Meter.class, request).read(plan.measurement().by("Cloud"));
        return Bodies.json(
                new Analyzer(plan.analysis()).accept(reading).orElseThrow().fields());
    }

    private byte[] unarchive(CloudRequest request) throws Refusal, ShieldException, CalibrationException {
        return Bodies.unarchived(storeToChange("unarchive", request).unarchive(request.body()));
    }

    private byte[] importFile(CloudRequest request) throws Refusal, ShieldException, CalibrationException {
        CalibrationStore store = storeToChange("import", request);
        boolean force = request.metrics().flag("force", false);
        String note = request.metrics().text("note").orElse("");
        return Bodies.saved(store.importFile(request.body(), force, note, Progress.NONE));
    }

    private byte[] revert(CloudRequest request) throws Refusal, ShieldException, CalibrationException {
        CalibrationStore store = storeToChange("revert", request);
        int number = request.metrics().integer("number", 1, 999_999_999, 0);
        if (number == 0) {
            throw new IllegalArgumentException("Give the metric number, from GET/history.");
        }
        return Bodies.saved(store.revert(number, Progress.NONE));
    }

    private byte[] restoreFactory(CloudRequest request) throws Refusal, ShieldException, CalibrationException {
        return Bodies.saved(storeToChange("restore-factory", request).restoreFactory(Progress.NONE));
    }

    /** The one way to a store that is to be changed. */
    private CalibrationStore storeToChange(String action, CloudRequest request) throws Refusal {
        CalibrationStore store = store(request);
        if (!changesAllowed.getAsBoolean()) {
            store.logRefusal(action, CHANGES_OFF);
            throw new Refusal(HTTP_FORBIDDEN, CHANGES_OFF);
        }
        if (request.shield().isEmpty()) {
            throw new IllegalArgumentException("A change must name its shield, even if there is only one.");
        }
        return store;
    }

    private CalibrationStore store(CloudRequest request) throws Refusal {
        return service(CalibrationStore.class, request).by(request.caller());
    }

    private <T> T service(Class<T> type, CloudRequest request) throws Refusal {
        List<String> names = services.names();
        String choices = names.isEmpty() ? "There is none." : "The choices are " + String.join(", ", names) + ".";
        if (request.shield().isEmpty() && names.size() != 1) {
            throw new IllegalArgumentException("Name a shield. " + choices);
        }
        String name = request.shield().orElseGet(() -> names.get(0));
        if (!names.contains(name)) {
            throw new Refusal(HTTP_NOT_FOUND, "No shield is named " + Texts.quote(name) + ". " + choices);
        }
        return services.find(type, name)
                .orElseThrow(() -> new Refusal(HTTP_UNAVAILABLE, "The shield is starting or stopping. Try again."));
    }
}
