package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import org.dmmshield.api.AutoRange;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Use;
import org.dmmshield.api.simulation.Simulation;
import org.junit.jupiter.api.Test;

class MeasuringTest extends OnRig {
    @Test
    void watchingShowsAnotherUsersReadingsFromACursorAndTouchesNothing() throws Exception {
        rig.post("probes", "{'input':'3300 mV'}");
        for (int i = 0; i < 3; i++) {
            rig.meter.read(Measurement.of(Scale.VoltageDC5).by("<b>logger</b>"));
        }
        Simulation.Counters before = rig.board.counters();

        JsonObject use = rig.state().getAsJsonArray("uses").get(0).getAsJsonObject();
        JsonArray readings =
                rig.get("state", "after=2&use=" + use.get("id").getAsString()).getAsJsonArray("readings");

        assertThat(use.toString()).contains("\"user\":\"<b>logger</b>\"", "\"streaming\":false", "\"panel\":false");
        assertThat(readings).hasSize(1);
        assertThat(readings.get(0).getAsJsonObject().get("value").getAsDouble()).isCloseTo(3.3, within(0.005));
        assertThat(rig.get("state", "use=another").getAsJsonArray("readings")).isEmpty();
        assertThat(rig.board.counters()).isEqualTo(before);
    }

    @Test
    void aNewChoiceReplacesTheLastAndStopEndsIt() {
        rig.post("measure", "{'range':'VoltageDC5'}");
        rig.post("measure", "{'range':'resistanceauto','rate':40}");

        assertThat(rig.meter.uses())
                .filteredOn(Use::streaming)
                .extracting(Use::measurement)
                .containsExactly(Measurement.of(AutoRange.ResistanceAuto)
                        .at(Rate.PER_SECOND_40)
                        .by("Front panel"));
        assertThat(rig.state().toString()).containsOnlyOnce("\"panel\":true");

        rig.post("stop", "");

        assertThat(rig.isStreaming()).isFalse();
    }

    @Test
    void virtualTimeIsHeldToThePaceOfARealMeter() {
        rig.post("measure", "{'range':'VoltageDC5','rate':10}");

        rig.clock.advance(awaitPause());

        assertThat(awaitPause()).isBetween(Duration.ofMillis(80), Duration.ofMillis(120));
        assertThat(rig.meter.uses().get(0).readings()).hasSize(2);
    }

    @Test
    void theSimulatedLeadFollowsTheChosenRange() {
        rig.post("probes", "{'input':'3 A'}");
        rig.post("measure", "{'range':'CurrentDC5'}");
        awaitPause();

        assertThat(rig.meter.uses().get(0).readings().get(0).value().orElseThrow())
                .isCloseTo(3, within(0.005));
    }

    @Test
    void theProbesTakeRippleOnALevel() throws Exception {
        assertThat(rig.post("probes", "{'input':'5V+20mVrms'}").status()).isEqualTo(200);

        assertThat(rig.state().get("probes").toString()).contains("\"shape\":\"RIPPLE\"", "\"level\":5");
        assertThat(rig.meter.read(Scale.VoltageDC50).value().orElseThrow()).isCloseTo(5, within(0.05));
        assertThat(rig.meter.read(Scale.VoltageAC5).value().orElseThrow()).isCloseTo(0.02, within(0.005));
    }

    @Test
    void voltageAC50IsAnotherNameForVoltageAC30() {
        rig.post("measure", "{'range':'VoltageAC50'}");
        assertThat(rig.meter.uses().get(0).measurement().range()).isEqualTo(Scale.VoltageAC30);

        rig.step("start", "{'scale':'VoltageAC50'}");
        assertThat(rig.state().getAsJsonObject("run").get("scale").getAsString())
                .isEqualTo("VoltageAC30");
    }

    @Test
    void stopsByItselfOnceNoPageLooks() {
        rig.post("measure", "{'range':'VoltageDC5'}");
        awaitPause();
        for (int i = 0; i < 3; i++) {
            rig.state();
            rig.clock.advance(PanelMeasurement.UNWATCHED.minusSeconds(1));
            Rig.until(() -> !rig.clock.awaited().isZero() || !rig.isStreaming());
            assertThat(rig.isStreaming()).isTrue();
        }

        rig.clock.advance(Duration.ofSeconds(1));

        Rig.until(() -> !rig.isStreaming() && Rig.threads().isEmpty());
        assertThat(rig.state().toString()).doesNotContain("\"panel\":true");
    }

    @Test
    void aShieldThatGoesLeavesNoStreamOrThreadAndMayComeBack() {
        rig.post("measure", "{'range':'VoltageDC5'}");
        assertThat(Rig.threads()).isNotEmpty();

        rig.shields.remove(rig.meter);

        assertThat(rig.isStreaming()).isFalse();
        Rig.until(() -> Rig.threads().isEmpty());
        assertRefused(rig.post("stop", ""), 404, "No shield is named");
        rig.shields.add(rig.meter);
        assertThat(rig.post("measure", "{'range':'VoltageDC5'}").status()).isEqualTo(200);
    }

    private Duration awaitPause() {
        Rig.until(() -> !rig.clock.awaited().isZero());
        return rig.clock.awaited();
    }
}
