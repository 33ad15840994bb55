package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.dmmshield.api.Scale;
import org.junit.jupiter.api.Test;

class GainWarningTest extends OnRig {
    @Test
    void aMistypedReferenceIsToldInPercentAndAScriptCanStillSaveIt() {
        rig.step("start", "{'scale':'Resistance5k'}");
        rig.post("probes", "{'input':'0.05 Ohm'}");
        rig.step("point", "{'point':'ZERO'}");
        rig.post("probes", "{'input':'4700 Ohm'}");
        rig.step("point", "{'point':'POSITIVE','reference':4070}");

        assertThat(rig.step("finish", "")).startsWith("DONE").contains("Resistance5k", "13.40 %");

        JsonObject sheet = rig.get("calibration", "");
        assertThat(percent(sheet)).isCloseTo(-13.4, within(0.05));
        assertThat(sheet.get("reports").toString()).contains("\"warning\"", "13.40 %");
        assertThat(rig.step("save", "")).startsWith("DONE Saved 1").contains("13.40 %");
        assertThat(rig.get("calibration", "").has("gainChanges")).isFalse();

        rig.step("restore-factory", "");
        assertThat(percent(rig.get("calibration", "")
                        .getAsJsonArray("history")
                        .get(1)
                        .getAsJsonObject()))
                .as("of going back to the slip")
                .isCloseTo(-13.4, within(0.05));
    }

    @Test
    void anOrdinaryRunGetsNoWarning() {
        rig.step("start", "{'scale':'VoltageDC5'}");
        takePoints("4.51");

        assertThat(rig.step("finish", "")).isEqualTo("DONE ");
        assertThat(rig.get("calibration", "").toString()).doesNotContain("gainChanges", "warning");
    }

    @Test
    void aPreviewTellsOfAnImportsGainsAndChangesNothing() throws Exception {
        float factory = rig.store.current().coefficients(Scale.VoltageDC5).mult();
        String file = "DMMImportCalib 8, " + ((1 + factory) * 1.04 - 1) + ", 0.001\n";

        assertThat(percent(JsonParser.parseString(
                                rig.post("calibration/preview", file).body())
                        .getAsJsonObject()))
                .isCloseTo(4, within(0.01));
        assertThat(rig.post("calibration/preview", rig.store.export()).body()).isEqualTo("{}");
        assertRefused(
                rig.post("calibration/preview", rig.store.export().replace("SIM000000001", "SIM000000002")),
                400,
                "SIM000000002");
        assertThat(rig.board.counters().eepromWordWrites()).isZero();

        assertThat(rig.step("import", file)).startsWith("DONE Saved 1").contains("4.00 %");
    }

    private static double percent(JsonObject answer) {
        assertThat(answer.getAsJsonArray("gainChanges")).hasSize(1);
        return answer.getAsJsonArray("gainChanges")
                .get(0)
                .getAsJsonObject()
                .get("percent")
                .getAsDouble();
    }
}
