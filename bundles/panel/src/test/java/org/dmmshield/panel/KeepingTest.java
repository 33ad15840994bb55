package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Calibrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The last reference is still on the probes when a run ends, and must not become another user's data. */
class KeepingTest extends OnRig {
    private static final String KEEP = "{'scale':'VoltageDC5','keep':true}";

    @ParameterizedTest
    @ValueSource(strings = {"finish", "cancel"})
    void othersGetTheMeterBackOnlyWhenTheOperatorSaysSo(String end) throws Exception {
        rig.step("start", KEEP);
        takePoints("4.5");
        assertRefused(rig.post("release", ""), 409, "Finish or cancel");

        rig.step(end, "");

        assertThat(rig.state().has("run")).isFalse();
        assertThat(rig.state().get("kept")).hasToString("{\"purpose\":\"CALIBRATION\",\"remaining\":600000}");
        assertMeterIsKeptFor("a calibration");
        assertThat(rig.step("save", "")).startsWith("DONE");
        assertMeterIsKeptFor("a calibration");

        assertThat(rig.post("release", "").status()).isEqualTo(200);

        assertThat(rig.state().has("kept")).isFalse();
        assertMeterIsFree();
    }

    @ParameterizedTest
    @ValueSource(strings = {"finish", "cancel"})
    void aScriptThatDoesNotAskToKeepTheMeterGivesItBackWithItsRun(String end) throws Exception {
        rig.step("start", "{'scale':'VoltageDC5'}");
        takePoints("4.5");

        rig.step(end, "");

        assertThat(rig.state().has("kept")).isFalse();
        assertMeterIsFree();
        assertRefused(rig.post("calibration/read", "{'scale':'VoltageDC5'}"), 409, "No calibration keeps");
    }

    @Test
    void aFurtherRunTakesOverTheKeptMeter() throws Exception {
        rig.step("start", KEEP);
        rig.step("cancel", "");

        assertThat(rig.step("start", "{'scale':'VoltageDC50'}")).startsWith("DONE");
        rig.step("cancel", "");

        assertMeterIsKeptFor("a calibration");
    }

    @Test
    void theOperatorCanTryTheNewCoefficientsWhileTheOthersWait() throws Exception {
        rig.step("start", KEEP);
        takePoints("4.545");
        rig.step("finish", "");
        rig.post("probes", "{'input':'2.02 V'}");

        assertThat(rig.step("read", "{'scale':'VoltageDC5'}")).matches("DONE Measured (2\\.000|1\\.999).. V with .*");
        assertMeterIsKeptFor("a calibration");
    }

    @Test
    void aStepPutsOffTheTimeOutAndLookingDoesNot() throws Exception {
        rig.step("start", KEEP);
        rig.clock.advance(Duration.ofMinutes(9));
        rig.step("cancel", "");
        rig.clock.advance(Duration.ofMinutes(9));
        rig.step("discard", "");

        rig.clock.advance(Calibrator.TIME_OUT);
        assertThat(rig.state().getAsJsonObject("kept").get("remaining").getAsLong())
                .isZero();
        assertMeterIsKeptFor("a calibration");
        rig.clock.advance(Duration.ofSeconds(1));

        assertThat(rig.state().has("kept")).isFalse();
        assertMeterIsFree();
    }

    @Test
    void theTimeOutNeedsNoPageAndARunCanStartAfterIt() throws Exception {
        rig.step("start", KEEP);
        rig.step("cancel", "");

        rig.store.bus().timeline().sleep(Calibrator.TIME_OUT.plusSeconds(1).toNanos());

        assertMeterIsFree();
        assertThat(rig.step("start", KEEP)).startsWith("DONE");
        assertMeterIsKeptFor("a calibration");
    }

    @Test
    void aPanelThatGoesGivesAKeptMeterBack() throws Exception {
        rig.step("start", KEEP);
        rig.step("cancel", "");

        rig.shields.remove(rig.meter);

        assertThat(rig.meter.read(Scale.VoltageDC5).error()).isEmpty();
    }
}
