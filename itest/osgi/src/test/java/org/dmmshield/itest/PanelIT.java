package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** The panel while bundles come and go. */
public class PanelIT extends OnGateway {
    private static final String PANEL = "org.dmmshield.panel";

    @Test
    public void anUpdateOfThePanelLeavesNoStreamThreadOrReservation() throws Exception {
        gateway.addShield(Gateway.SIMULATED_SHIELD, "bench", Map.of());
        awaitState("\"uses\":[]");
        List<String> threads = Footprint.threads();

        call("POST", "measure", "&range=VoltageDC5");
        awaitState("\"streaming\":true");
        gateway.update(gateway.bundle(PANEL));
        assertThat(call("GET", "state", "")).contains("\"streaming\":false").doesNotContain("\"streaming\":true");

        call("POST", "calibration/start", "&scale=VoltageDC5");
        awaitState("\"DONE\"");
        call("POST", "calibration/point", "&point=ZERO");
        awaitState("\"streaming\":true");
        gateway.update(gateway.bundle(PANEL));
        Wait.until(() -> assertThat(Footprint.threads()).isEqualTo(threads));

        // A reservation that was left behind would refuse this one.
        call("POST", "calibration/start", "&scale=VoltageDC5");
        awaitState("\"run\"");
    }

    @Test
    public void anUpdateOfThePanelGivesBackAMeterThatACheckHasKept() throws Exception {
        gateway.addShield(Gateway.SIMULATED_SHIELD, "bench", Map.of());
        awaitState("\"uses\":[]");
        Inspector inspector = gateway.rig().inspector();
        Wait.until(() -> assertThat(inspector.askPanel("POST", "check/start", "shield=bench"))
                .doesNotContain("\"error\""));
        awaitState("\"DONE\"");
        call("POST", "check/take", "&step=BACKUP");
        awaitState("\"next\":\"CHIPS\"");
        assertThat(call("GET", "check/report", "")).contains("PASSED");

        gateway.update(gateway.bundle(PANEL));

        call("POST", "calibration/start", "&scale=VoltageDC5&keep=true");
        awaitState("\"purpose\":\"CALIBRATION\"");
    }

    @Test
    public void itFindsAShieldAgainAfterAnUpdateBelowItAndNeedsNoWebAdapter() throws Exception {
        gateway.addShield(Gateway.SIMULATED_SHIELD, "bench", Map.of());
        gateway.bundle(PANEL + ".kura5").stop();
        awaitState("\"uses\":[]");
        call("POST", "measure", "&range=VoltageDC5");

        gateway.update(gateway.bundle("org.dmmshield.transport"));

        awaitState("\"uses\":[]");
        call("POST", "measure", "&range=VoltageDC5");
        awaitState("\"panel\":true");
        assertThat(gateway.bundles())
                .filteredOn(bundle -> String.valueOf(bundle.getHeaders().get("Import-Package"))
                        .matches(".*javax\\.(ws|servlet|annotation).*"))
                .extracting(Bundle::getSymbolicName)
                .containsExactly(PANEL + ".kura5");
    }

    @Test
    public void aWireComponentIsListedByItsName() throws Exception {
        gateway.addShield(Gateway.SIMULATED_SHIELD, "bench", Map.of());
        gateway.addBranch("volts", Map.of("shield", "bench", "mode", "STREAM")).nextReading();

        awaitState("\"user\":\"Wire component volts\"");
    }

    private void awaitState(String part) throws Exception {
        Inspector inspector = gateway.rig().inspector();
        Wait.until(() ->
                assertThat(inspector.askPanel("GET", "state", "shield=bench")).contains(part));
    }

    private String call(String method, String route, String query) throws Exception {
        String answer = gateway.rig().inspector().askPanel(method, route, "shield=bench" + query);
        assertThat(answer).doesNotContain("\"error\"");
        return answer;
    }
}
