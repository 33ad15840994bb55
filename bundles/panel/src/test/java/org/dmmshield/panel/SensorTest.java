package org.dmmshield.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.panel.TrendTest.objects;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.web.Permission;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.MeasuringSetting;
import org.dmmshield.support.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IEC 60751 gives 138.51 Ω for a Pt100 at 100 °C. */
class SensorTest extends OnRig {
    @Test
    void thePanelMeasuresOnTheFittingRangeAndTakesOffTheLeads() {
        rig.post("probes", "{'input':'148.51 Ohm'}");

        rig.post("measure", "{'sensor':'pt100','sensor.leads':'10'}");

        Rig.until(() -> !rig.meter.uses().get(0).readings().isEmpty());
        JsonObject use = objects(rig.state(), "uses").get(0);
        JsonObject reading = objects(rig.get("state", "use=" + use.get("id").getAsString()), "readings")
                .get(0);
        assertThat(use.toString())
                .contains("\"range\":\"Resistance500\"", "\"name\":\"pt100\"", "\"leads\":10", "\"panel\":true")
                .doesNotContain("Voltage");
        assertThat(reading.get("value").getAsDouble()).isCloseTo(100, within(1.0));
        assertThat(reading.get("raw").getAsDouble()).isCloseTo(148.51, within(0.4));
        assertThat(reading.toString()).contains("\"unit\":\"°C\"", "\"raw_unit\":\"Ohm\"", "\"decimals\":");
    }

    @Test
    void aWatcherGetsAFormsSensorInItsUnitAndAShortIsNoValueInTheTrend() throws Exception {
        Measurement form = MeasuringPlan.read(new Settings(Map.of("sensor", "pt100")), setting -> true)
                .measurement()
                .by("Wire component oven");
        for (int i = 0; i < 300; i++) {
            rig.post("probes", i == 5 || i == 299 ? "{'input':'1 Ohm'}" : "{'input':'138.51 Ohm'}");
            rig.meter.read(form);
            rig.store.bus().timeline().sleep(Duration.ofSeconds(10).toNanos());
        }

        JsonObject trend = rig.get("trend", "use=" + rig.meter.uses().get(0).id());

        List<JsonObject> spans = objects(trend, "spans");
        List<JsonObject> readings = objects(trend, "readings");
        assertThat(spans.get(4).get("mean").getAsDouble()).isCloseTo(100, within(1.0));
        assertThat(spans.get(5).toString()).contains("\"values\":0", "\"overloads\":1");
        assertThat(readings.get(0).get("value").getAsDouble()).isCloseTo(100, within(1.0));
        assertThat(readings.get(255).toString())
                .contains("Look for a short", "\"negative\":true")
                .doesNotContain("\"value\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'sensor':'pt101'}                                 | sensor: \\"pt101\\" is not a sensor
            {'sensor':'pt100','range':'VoltageDC5'}            | range: The sensor pt100 needs
            {'sensor':'4-20mA:0..10 bar','sensor.leads':'1'}   | sensor.leads: Leads are compensated only
            """)
    void aBadChoiceIsRefusedWithItsCause(String body, String cause) {
        assertRefused(rig.post("measure", body), 400, cause);
        assertThat(rig.isStreaming()).isFalse();
    }

    @Test
    void thePageGetsTheTablesWordsAndAnExampleOfEachKind() {
        JsonObject sensors = rig.send("GET", "v1/ranges", InputStream.nullInputStream(), Permission.VIEW)
                .body()
                .transform(JsonParser::parseString)
                .getAsJsonObject()
                .getAsJsonObject("sensors");

        assertThat(sensors.getAsJsonObject("leads").get("help").getAsString()).isEqualTo(MeasuringSetting.LEADS.help());
        assertThat(sensors.getAsJsonArray("examples"))
                .hasSize(5)
                .allMatch(example ->
                        rig.post("measure", "{'sensor':" + example + "}").status() == 200);
    }
}
