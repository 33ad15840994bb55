package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** What must not happen when a part stops. Once its threads have ended, it cannot happen later either. */
public class StoppingIT extends OnGateway {
    private static final String WIRE = "org.dmmshield.wire";

    @Test
    public void updatingTheWireBundleMovesNoRelay() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of());
        Branch branch = gateway.addBranch("volts", streamOf("bench"));
        branch.nextReading();
        Inspector inspector = gateway.rig().inspector();
        long operations = inspector.relayOperations("bench");
        assertThat(operations).as("this scale pulls a relay").isPositive();

        gateway.update(gateway.bundle(WIRE));

        branch.nextReading().assertVolts(3.3, "VoltageDC5");
        assertThat(inspector.relayOperations("bench")).isEqualTo(operations);
    }

    @Test
    public void aStoppedWireBundleEmitsNothing() throws Exception {
        gateway.rig().addShield("bench", 3.3);
        Branch stream = gateway.addBranch("stream", streamOf("bench"));
        Branch triggered = gateway.addBranch("triggered", Map.of("shield", "bench"));
        gateway.graph().keepTriggering(triggered);
        stream.nextReading();
        triggered.nextReading();

        gateway.bundle(WIRE).stop();

        int emitted = stream.sink().count() + triggered.sink().count();
        awaitNoThread("wire");
        assertThat(stream.sink().count() + triggered.sink().count()).isEqualTo(emitted);
    }

    @Test
    public void aStoppedMeterLeavesTheBusAlone() throws Exception {
        VirtualShield shield = gateway.rig().addShield("bench", 3.3);
        Branch branch = gateway.addBranch("volts", streamOf("bench"));

        for (String layer : List.of("engine", "calibration", "transport", "simulator")) {
            Bundle bundle = gateway.bundle("org.dmmshield." + layer);
            branch.nextReading();

            bundle.stop();

            long calls = shield.calls();
            awaitNoThread("meter");
            assertThat(shield.calls())
                    .as("calls to the pins after %s stopped", layer)
                    .isEqualTo(calls);
            bundle.start();
        }
    }

    @Test
    public void aStoppedTransportHasReleasedThePins() throws Exception {
        VirtualShield shield = gateway.rig().addShield("bench", 3.3);
        gateway.addBranch("volts", streamOf("bench")).nextReading();
        assertThat(shield.owners()).isOne();

        gateway.bundle("org.dmmshield.transport").stop();

        assertThat(shield.owners()).isZero();
        assertThat(shield.violations()).isZero();
    }

    private static Map<String, Object> streamOf(String shield) {
        return Map.of("shield", shield, "scale", "VoltageDC5", "mode", "STREAM");
    }

    private static void awaitNoThread(String kind) {
        Wait.until(() -> assertThat(Footprint.threads()).noneMatch(name -> name.startsWith("DMM Shield " + kind)));
    }
}
