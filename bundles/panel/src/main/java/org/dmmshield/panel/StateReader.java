package org.dmmshield.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Use;
import org.dmmshield.api.simulation.Signal;

/** The state of a shield as one request sees it, with each reading of one use told once. */
final class StateReader {
    private final PanelShields shields;
    private final RequestArguments call;
    private final String followed;
    private long after;

    StateReader(PanelShields shields, RequestArguments call) {
        this.shields = shields;
        this.call = call;
        followed = call.text("use").orElse("");
        after = call.optional("after", Long::valueOf).orElse(0L);
    }

    Json next() {
        RequestedShield shield = shields.find(call);
        shield.measuring().watched();
        List<Use> uses = shield.meter().uses();
        Json state = new Json()
                .with(
                        "functions",
                        Arrays.stream(MeterFunction.values())
                                .filter(shield::allows)
                                .toList())
                .with("leadResistance", shield.store().bus().shield().leadResistance())
                .with("fingerprint", Fingerprint.inUse(shield.store()))
                .with("probes", shield.simulation().map(simulation -> signal(simulation.signal())))
                .with(
                        "uses",
                        uses.stream()
                                .map(use -> use(use).with(
                                                "panel", shield.measuring().owns(use)))
                                .toList())
                .with("readings", newReadings(uses));
        // The step comes first, so that one which has ended never shows beside what was there before it.
        shield.steps().describeIn(state);
        shield.calibrating().describeIn(state);
        shield.checking().describeIn(state);
        return state;
    }

    private List<Json> newReadings(List<Use> uses) {
        List<Json> news = new ArrayList<>();
        uses.stream().filter(use -> use.id().equals(followed)).forEach(use -> {
            Readings readings = new Readings(use.measurement());
            for (Reading reading : use.readings()) {
                if (reading.sequence() > after) {
                    news.add(readings.toJson(reading));
                    after = reading.sequence();
                }
            }
        });
        return news;
    }

    private static Json signal(Signal signal) {
        return new Json()
                .with("shape", signal.shape())
                .with("unit", signal.unit().symbol())
                .with("level", signal.level())
                .with("amplitude", signal.amplitude());
    }

    private static Json use(Use use) {
        Measurement measurement = use.measurement();
        return new Json()
                .with("id", use.id())
                .with("user", measurement.user())
                .with("range", measurement.range().name())
                .with("rate", measurement.rate().perSecond())
                .with("samples", measurement.samples())
                .with("calibrated", measurement.calibrated())
                .with("sensor", measurement.sensor().map(Catalogue::sensor))
                .with("streaming", use.streaming())
                .with("idle", use.idle().toMillis());
    }
}
