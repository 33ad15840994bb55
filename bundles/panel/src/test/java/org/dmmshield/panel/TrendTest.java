package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.stream.StreamSupport;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Scale;
import org.dmmshield.api.simulation.Simulation;
import org.junit.jupiter.api.Test;

class TrendTest extends OnRig {
    @Test
    void theMorningShowsTheNightThatNoPageSawAndTouchesNothing() throws Exception {
        for (int minute = 0; minute < 600; minute++) {
            rig.post(
                    "probes",
                    minute == 20 ? "{'input':'4.5 V'}" : minute == 30 ? "{'input':'40 V'}" : "{'input':'1 V'}");
            rig.meter.read(Measurement.of(Scale.VoltageDC5).by("logger"));
            rig.store.bus().timeline().sleep(Duration.ofMinutes(1).toNanos());
        }
        Simulation.Counters before = rig.board.counters();

        JsonObject trend = rig.get("trend", "use=" + rig.meter.uses().get(0).id());

        List<JsonObject> spans = objects(trend, "spans");
        List<JsonObject> readings = objects(trend, "readings");
        assertThat(spans.size() + readings.size()).isEqualTo(600);
        assertThat(spans.get(20).get("maximum").getAsDouble()).isCloseTo(4.5, within(0.01));
        assertThat(spans.get(30).toString()).contains("\"overloads\":1").doesNotContain("mean");
        assertThat(readings.get(255).get("at").getAsLong()
                        - spans.get(0).get("from").getAsLong())
                .isBetween(599 * 60_000L, 599 * 62_000L);
        assertThat(rig.board.counters()).isEqualTo(before);
    }

    @Test
    void aForgottenUseHasNothing() {
        assertThat(rig.get("trend", "use=gone")).hasToString("{\"spans\":[],\"readings\":[]}");
    }

    static List<JsonObject> objects(JsonObject holder, String key) {
        return StreamSupport.stream(holder.getAsJsonArray(key).spliterator(), false)
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
