package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;

/** Calls to these pins do not return until the test frees them, so whatever finishes meanwhile did not wait for them. */
public class StuckShieldIT extends OnGateway {
    private Branch healthy;

    @Before
    public void addAHealthyShield() throws Exception {
        gateway.rig().addShield("healthy", 1.5);
        healthy = gateway.addBranch("healthy volts", Map.of("shield", "healthy"));
    }

    @Test
    public void stuckFromTheStart() throws Exception {
        VirtualShield shield = gateway.rig().addStuckShield("stuck", 3.3);
        Branch branch = gateway.addBranch("stuck volts", Map.of("shield", "stuck"));
        branch.timer().tick();
        shield.awaitStuckCall();

        assertNothingWaitsFor(shield, branch);
    }

    @Test
    public void stuckInAReading() throws Exception {
        VirtualShield shield = gateway.rig().addShield("stuck", 3.3);
        Branch branch = gateway.addBranch("stuck volts", Map.of("shield", "stuck"));
        branch.trigger();
        shield.stick();
        branch.timer().tick();
        shield.awaitStuckCall();

        assertNothingWaitsFor(shield, branch);
    }

    @Test
    public void stuckWhileIdleAndThenRemoved() throws Exception {
        VirtualShield shield = stuckWhileIdle();

        gateway.rig().remove(shield);

        assertReleasedOnceFree(shield);
    }

    @Test
    public void stuckWhileIdleAndThenTheTransportRestarts() throws Exception {
        VirtualShield shield = stuckWhileIdle();

        gateway.update(gateway.bundle("org.dmmshield.transport"));

        assertReleasedOnceFree(shield);
    }

    /** No worker is in a call, so the first to get stuck is the one that closes the pins. */
    private VirtualShield stuckWhileIdle() throws Exception {
        VirtualShield shield = gateway.rig().addShield("stuck", 3.3);
        gateway.addBranch("stuck volts", Map.of("shield", "stuck")).trigger();
        shield.stick();
        return shield;
    }

    private void assertReleasedOnceFree(VirtualShield shield) {
        shield.awaitStuckCall();
        healthy.trigger().assertVolts(1.5, "VoltageDC50");
        shield.free();
        Wait.until(() -> assertThat(shield.owners()).as("owners of the pins").isZero());
    }

    private void assertNothingWaitsFor(VirtualShield shield, Branch stuck) throws Exception {
        List<String> threads = Footprint.threads();
        // A restarted transport may come before the freed call has given the pins up.
        gateway.log().excuse("\"stuck\" are already open");
        // Waiting for the stuck worker can keep the meters away for longer than the patience.
        gateway.log().excuse("No shield is named");

        // One timer's thread serves both branches, as in a graph that forks.
        stuck.timer().tick();
        healthy.trigger().assertVolts(1.5, "VoltageDC50");

        stuck.form().change(Map.of("shield", "healthy"));
        stuck.triggerUntil(record -> !record.isFault()).assertVolts(1.5, "VoltageDC50");
        stuck.form().change(Map.of("shield", "stuck", "scale", "VoltageDC5"));

        gateway.graph().keepTriggering(stuck);
        gateway.graph().keepTriggering(healthy);
        for (Bundle bundle : gateway.bundles()) {
            bundle.stop();
            bundle.start();
            healthy.nextReading().assertVolts(1.5, "VoltageDC50");
        }

        shield.free();
        stuck.nextReading().assertVolts(3.3, "VoltageDC5");
        Wait.until(() -> assertThat(shield.owners()).as("owners of the pins").isOne());
        Wait.until(() -> assertThat(Footprint.threads()).isEqualTo(threads));
    }
}
