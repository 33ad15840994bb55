package org.dmmshield.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.rules.TestRule;
import org.junit.rules.Timeout;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.deploymentadmin.DeploymentAdmin;
import org.osgi.service.deploymentadmin.DeploymentException;
import org.osgi.service.deploymentadmin.DeploymentPackage;

/**
 * What an operator does with a gateway. It installs the package before a test and clears everything away afterwards,
 * and it fails a test that logged a problem which it did not {@linkplain LogWatch#expect expect}.
 */
public final class Gateway implements TestRule {
    static final String API = "org.dmmshield.api";
    static final String SIMULATED_SHIELD = "org.dmmshield.SimulatedShield";
    static final String GPIO_SHIELD = "org.dmmshield.GpioShield";
    static final String WIRE_COMPONENT = "org.dmmshield.wire.DmmShield";

    private final Deque<AutoCloseable> cleanUps = new ArrayDeque<>();
    private Release release;
    private DeploymentPackage installed;
    private Path state;
    private LogWatch log;
    private Graph graph;
    private Rig rig;

    @Override
    public Statement apply(Statement test, Description description) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                try (LogWatch watch = new LogWatch();
                        AutoCloseable cleanUp = Gateway.this::cleanUp;
                        AutoCloseable first = Gateway.this::removeRig) {
                    log = watch;
                    setUp();
                    Timeout.seconds(180).apply(test, description).evaluate();
                }
                assertThat(log.unexpected()).as("problems in the log").isEmpty();
            }
        };
    }

    /** A GPIO form must stay switched off on such a machine: anything may be wired to it. */
    static boolean mayHavePins() throws IOException {
        try (Stream<Path> devices = Files.list(Path.of("/dev"))) {
            return Files.exists(Path.of("/proc/device-tree/model"))
                    || devices.anyMatch(device -> device.toString().startsWith("/dev/gpio"));
        }
    }

    Release release() {
        return release;
    }

    LogWatch log() {
        return log;
    }

    Graph graph() {
        return graph;
    }

    /** Installs the rig at its first use, so that other tests run on the package alone. */
    Rig rig() throws IOException, BundleException {
        if (rig == null) {
            rig = new Rig(bundle(API), state);
        }
        return rig;
    }

    DeploymentPackage install(Release next) throws IOException, DeploymentException {
        release = next;
        installed = Registry.await(DeploymentAdmin.class)
                .installDeploymentPackage(next.archive().open());
        return installed;
    }

    void uninstall() throws BundleException, DeploymentException {
        if (!installed.isStale()) {
            // Deployment Admin warns of any bundle that it finds stopped.
            for (Bundle bundle : bundles()) {
                bundle.start();
            }
            installed.uninstall();
        }
    }

    List<Bundle> bundles() {
        return release.bundleNames().stream().map(this::bundle).toList();
    }

    Bundle bundle(String symbolicName) {
        return Objects.requireNonNull(installed.getBundle(symbolicName), symbolicName);
    }

    /** Replaces a bundle with a new revision of itself. */
    void update(Bundle bundle) throws IOException, BundleException {
        bundle.update(release.bundle(bundle.getSymbolicName()).open());
        if (bundle.getSymbolicName().equals(API)) {
            refresh();
        }
    }

    /** Refreshes the bundles that still use a replaced or uninstalled one. */
    void refresh() {
        CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
        Registry.context().getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, done::complete);
        Wait.until(() -> assertThat(done).as("the refresh").isDone());
    }

    /** Adds a shield's form, with its state under {@code target}. */
    Form addShield(String factoryPid, String name, Map<String, ?> settings) throws IOException {
        Map<String, Object> all = new HashMap<>(settings);
        all.putIfAbsent("state.directory", state.toString());
        return add(factoryPid, name, all);
    }

    /** Adds a form with these settings and no others. */
    Form add(String factoryPid, String name, Map<String, ?> settings) throws IOException {
        Form form = new Form(factoryPid, name, settings);
        cleanUps.push(form::delete);
        return form;
    }

    /** Adds a wire component, between a timer and a logger of its own. */
    Branch addBranch(String name, Map<String, ?> settings) throws IOException {
        return graph.join(add(WIRE_COMPONENT, name, settings));
    }

    private void setUp() throws IOException, DeploymentException {
        state = Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "state").toAbsolutePath()), "gateway");
        install(Release.built());
        cleanUps.push(this::refresh);
        cleanUps.push(this::uninstall);
        graph = new Graph();
        cleanUps.push(graph);
    }

    /** This frees stuck pins, on which the rest of the clean-up might hang after a failed test. */
    private void removeRig() throws BundleException {
        if (rig != null) {
            rig.close();
        }
    }

    private void cleanUp() throws Exception {
        if (!cleanUps.isEmpty()) {
            try (AutoCloseable rest = this::cleanUp) {
                cleanUps.pop().close();
            }
        }
    }
}
