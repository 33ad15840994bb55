package org.dmmshield.panel;

import java.util.List;
import java.util.Optional;
import org.dmmshield.api.History;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;

/** One use's readings and history, as the page gets them. */
final class Readings {
    private Readings() {}

    static Json toJson(Reading reading) {
        Json json = new Json();
        reading.fields().forEach(json::with);
        return reading.status() == Status.OVERLOAD ? json.with("negative", reading.negative()) : json;
    }

    /** A use that is forgotten has nothing, as in the state. */
    static Json toJson(Optional<History> history) {
        return new Json()
                .with("spans", history.map(Readings::spans).orElse(List.of()))
                .with("readings", history.map(Readings::latest).orElse(List.of()));
    }

    private static List<Json> latest(History history) {
        return history.latest().stream()
                .map(reading -> toJson(reading)
                        .with("at", millis(history, reading.nanos().orElseThrow())))
                .toList();
    }

    private static List<Json> spans(History history) {
        return history.earlier().stream().map(span -> span(history, span)).toList();
    }

    private static Json span(History history, History.Span span) {
        Json json = new Json()
                .with("from", millis(history, span.from()))
                .with("to", millis(history, span.to()))
                .with("values", span.values())
                .with("overloads", span.overloads())
                .with("faults", span.faults())
                .with("gap", span.gap());
        // As floats they print with the digits that were kept, and no more.
        return span.values() == 0
                ? json
                : json.with("minimum", (float) span.minimum())
                        .with("mean", (float) span.mean())
                        .with("maximum", (float) span.maximum())
                        .with("deviation", (float) span.deviation());
    }

    private static long millis(History history, long nanos) {
        return history.timeOf(nanos).toEpochMilli();
    }
}
