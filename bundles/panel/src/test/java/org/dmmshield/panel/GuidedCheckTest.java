package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.api.simulation.Simulation;
import org.dmmshield.api.web.Permission;
import org.dmmshield.api.web.Response;
import org.junit.jupiter.api.Test;

class GuidedCheckTest extends OnRig {
    @Test
    void aSoundBoardPassesAndTheMeterIsKeptUntilTheOperatorSaysSo() throws Exception {
        rig.post("probes", "{'input':'3.3 V'}");
        rig.post("measure", "{'range':'VoltageDC5'}");
        Signal circuit = rig.board.signal();
        rig.check("start", "");
        assertThat(rig.isStreaming()).isFalse();

        complete("take");

        assertThat(report().get("verdict").getAsString()).isEqualTo("SOUND");
        assertThat(report().get("simulated").getAsBoolean()).isTrue();
        assertThat(report().get("recommended_half_period_us").getAsInt()).isPositive();
        assertThat(report().getAsJsonArray("assumptions")).hasSize(6);
        assertThat(rig.state().get("kept")).hasToString("{\"purpose\":\"CHECK\",\"remaining\":600000}");
        assertMeterIsKeptFor("a check");

        rig.post("release", "");

        assertMeterIsFree();
        assertThat(rig.board.signal()).isEqualTo(circuit);
        assertThat(rig.state().keySet()).doesNotContain("kept", "check");
        assertThat(text().body()).contains("SIM000000001", "are sound");
        assertThat(text().headers().get("Content-Type")).startsWith("text/plain");
        assertThat(rig.board.counters().eepromWordWrites()).isZero();
    }

    @Test
    void everyStepCanBeSkippedAndTakenAfterAll() {
        assertThat(rig.get("check", "").toString())
                .contains("Link V/Ω (J1) to mA")
                .doesNotContain("\"report\"");
        assertRefused(text(), 409, "not checked");
        rig.check("start", "");

        complete("skip");

        assertThat(report().toString())
                .contains("INCOMPLETE", "\"simulated\":true")
                .doesNotContain("PASSED");
        assertThat(rig.board.counters().relayOperations()).isZero();
        rig.check("take", "{'step':'BACKUP'}");
        assertThat(report().toString()).containsOnlyOnce("PASSED");
    }

    @Test
    void thePanelDoesNotMoveTheProbesOfARealShield() {
        rig.shields.services.remove(Simulation.class, "bench", rig.board);
        rig.check("start", "");

        rig.check("take", "{'step':'SHORTED'}");

        assertThat(rig.board.signal()).isEqualTo(Signal.OPEN);
        assertThat(report().toString()).contains("\"verdict\":\"FAULTY\"", "\"simulated\":false");
    }

    @Test
    void aStepPutsOffTheTimeOutAndLookingDoesNot() throws Exception {
        rig.check("start", "");
        rig.clock.advance(Duration.ofMinutes(9));
        rig.check("take", "{'step':'BACKUP'}");

        rig.clock.advance(Checker.TIME_OUT);
        assertThat(report().toString()).containsOnlyOnce("PASSED");
        assertMeterIsKeptFor("a check");
        rig.clock.advance(Duration.ofSeconds(1));

        assertRefused(rig.post("check/take", "{'step':'CHIPS'}"), 409, "No check");
        assertMeterIsFree();
        assertThat(report().toString()).containsOnlyOnce("PASSED");
    }

    @Test
    void aCheckAndACalibrationExcludeEachOther() throws Exception {
        rig.step("start", "{'scale':'VoltageDC5','keep':true}");
        assertRefused(rig.post("check/start", ""), 409, "under way");
        rig.step("cancel", "");
        assertRefused(rig.post("check/start", ""), 409, "A calibration has the meter");
        rig.post("release", "");

        rig.check("start", "");

        assertRefused(rig.post("calibration/start", "{'scale':'VoltageDC5'}"), 409, "A check has the meter");
        for (String route : List.of("check/start", "calibration/restore-factory", "calibration/cancel")) {
            assertRefused(rig.post(route, ""), 409, "A check has the meter");
        }
        assertMeterIsKeptFor("a check");
    }

    @Test
    void aPanelThatGoesGivesTheMeterBack() throws Exception {
        rig.check("start", "");

        rig.shields.remove(rig.meter);

        assertMeterIsFree();
    }

    private void complete(String route) {
        while (rig.state().getAsJsonObject("check").has("next")) {
            assertThat(rig.check(
                            route,
                            "{'step':" + rig.state().getAsJsonObject("check").get("next") + "}"))
                    .startsWith("DONE");
        }
    }

    private JsonObject report() {
        return rig.get("check", "").getAsJsonObject("report");
    }

    private Response text() {
        return rig.send("GET", "v1/check/report?shield=bench", InputStream.nullInputStream(), Permission.VIEW);
    }
}
