package org.dmmshield.panel;

import java.util.List;
import org.dmmshield.api.History;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.SensorInput;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.support.SensorDisplay;

/** One use's readings and history as the page gets them: in the unit of its sensor, if it has one. */
final class Readings {
    private final Analyzer analyzer;

    Readings(Measurement measurement) {
        analyzer =
                new Analyzer(measurement.sensor().map(Analysis.PLAIN::through).orElse(Analysis.PLAIN));
    }

    /** Returns the history of a use that is forgotten. As in the state, that is no refusal. */
    static Json none() {
        return new Json().with("spans", List.of()).with("readings", List.of());
    }

    Json toJson(Reading taken) {
        Result result = analyzer.accept(taken).orElseThrow();
        Reading reading = result.reading();
        Json json = new Json();
        result.fields().forEach(json::with);
        result.input().ifPresent(input -> describe(input, reading, json));
        // A broken sensor also leaves its values at one end, which limits need to know.
        boolean offOneEnd = reading.status() == Status.OVERLOAD
                || (reading.status() == Status.OPEN && result.input().isPresent());
        return offOneEnd ? json.with("negative", reading.negative()) : json;
    }

    Json toJson(History history) {
        List<Json> spans =
                history.earlier().stream().map(span -> span(history, span)).toList();
        List<Json> readings = history.latest().stream()
                .map(reading -> toJson(reading)
                        .with("at", millis(history, reading.nanos().orElseThrow())))
                .toList();
        return new Json().with("spans", spans).with("readings", readings);
    }

    private static void describe(SensorInput input, Reading reading, Json json) {
        json.with("problem", input.problem());
        reading.scale().filter(scale -> reading.value().isPresent()).ifPresent(scale -> {
            SensorDisplay display = SensorDisplay.of(input, scale);
            json.with("decimals", display.decimals());
            reading.uncertainty().ifPresent(reach -> json.with("shownUncertainty", display.uncertainty(reach)));
        });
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
