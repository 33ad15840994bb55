package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.itest.Gateway.GPIO_SHIELD;
import static org.dmmshield.itest.Gateway.SIMULATED_SHIELD;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.SynchronousBundleListener;

/** Updates under load: a form's shield streams in real time, and one in virtual time is always in mid-reading. */
public class UpdatesIT extends OnGateway {
    private static final long SEED = 3131;
    private static final int UPDATES = 100;

    private final ClassLoaders loaders = new ClassLoaders();
    private final List<String> otherBundlesEvents = new CopyOnWriteArrayList<>();
    private SynchronousBundleListener listener;
    private VirtualShield busy;
    private Branch realTime;
    private Branch streaming;
    private Branch triggered;
    private List<String> threads;
    private List<String> services;

    @Before
    public void startTheLoad() throws Exception {
        gateway.addShield(SIMULATED_SHIELD, "bench", Map.of("level", "4.2 V"));
        gateway.addShield(GPIO_SHIELD, "absent", Map.of("enabled", !Gateway.mayHavePins()));
        gateway.log().expect("Shield absent:");
        busy = gateway.rig().addShield("busy", 4.8);
        realTime = gateway.addBranch("real time", Map.of("shield", "bench", "scale", "VoltageDC5", "mode", "STREAM"));
        streaming = gateway.addBranch(
                "streaming", Map.of("shield", "busy", "scale", "VoltageDC5", "mode", "STREAM", "average", 20));
        triggered = gateway.addBranch("triggered", Map.of("shield", "busy", "scale", "VoltageDC50"));
        gateway.graph().keepTriggering(triggered);
        awaitAllReadings();

        threads = Footprint.threads();
        services = Footprint.services();
        loaders.note(gateway.bundles());
        List<String> ours = gateway.release().bundleNames();
        listener = event -> {
            String name = event.getBundle().getSymbolicName();
            if (!ours.contains(name) && !name.equals(Rig.NAME)) {
                otherBundlesEvents.add(name + " " + event.getType());
            }
        };
        Registry.context().addBundleListener(listener);
    }

    @After
    public void stopListening() {
        Registry.context().removeBundleListener(listener);
    }

    @Test
    public void aHundredUpdatesInAnyOrderLeaveNoTrace() throws Exception {
        Random random = new Random(SEED);
        List<Bundle> bundles = gateway.bundles();
        Deque<Bundle> round = new ArrayDeque<>();

        for (int update = 1; update <= UPDATES; update++) {
            if (round.isEmpty()) {
                round.addAll(shuffled(bundles, random));
            }
            List<Bundle> stopped = shuffled(bundles, random).subList(0, random.nextInt(4));
            for (Bundle bundle : stopped) {
                bundle.stop();
            }
            gateway.update(round.pop());
            for (Bundle bundle : shuffled(stopped, random)) {
                bundle.start();
            }
            loaders.note(bundles);
            streaming.nextReading();
            triggered.nextReading();
            if (update % 25 == 0) {
                realTime.nextReading();
            }
        }

        assertThat(loaders.count()).isGreaterThanOrEqualTo(bundles.size() + UPDATES);
        assertAllIsAsAtTheStart();
    }

    @Test
    public void aHigherVersionOfThePackageTakesOver() throws Exception {
        Release next = gateway.release().next();

        assertThat(gateway.install(next).getVersion()).isEqualTo(next.version());

        assertThat(gateway.bundles()).extracting(Bundle::getVersion).containsOnly(next.version());
        assertAllIsAsAtTheStart();
    }

    private void assertAllIsAsAtTheStart() {
        awaitAllReadings();
        assertThat(gateway.bundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE, "active");
        assertThat(otherBundlesEvents)
                .as("events of the platform's bundles and the stand-in")
                .isEmpty();
        assertRightOrAFault(realTime, 4.2, "VoltageDC5");
        assertRightOrAFault(streaming, 4.8, "VoltageDC5");
        assertRightOrAFault(triggered, 4.8, "VoltageDC50");
        assertThat(busy.owners()).as("owners of the pins").isOne();
        assertThat(busy.violations()).as("violations on the bus").isZero();
        Wait.until(() -> assertThat(Footprint.services()).isEqualTo(services));
        Wait.until(() -> assertThat(Footprint.threads()).isEqualTo(threads));
        Wait.until(() -> assertThat(loaders.leaked(gateway.bundles()))
                .as("old class loaders")
                .isEmpty());
    }

    private void awaitAllReadings() {
        List.of(realTime, streaming, triggered).forEach(Branch::nextReading);
    }

    private static void assertRightOrAFault(Branch branch, double volts, String scale) {
        for (Fields record : branch.records()) {
            if (record.isFault()) {
                record.assertFault("No shield is named");
            } else {
                record.assertVolts(volts, scale);
            }
        }
    }

    private static List<Bundle> shuffled(List<Bundle> bundles, Random random) {
        List<Bundle> copy = new ArrayList<>(bundles);
        Collections.shuffle(copy, random);
        return copy;
    }
}
