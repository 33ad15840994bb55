package org.dmmshield.standalone.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.jar.Manifest;
import org.dmmshield.standalone.terminal.Failure;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;

/** An embedded Equinox, running the bundles that are nested in the jar. */
final class Container implements AutoCloseable {
    /** These are on the class path and not installed, so that the command line and the bundles see the same classes. */
    private static final List<String> SHARED = List.of("org.dmmshield.api", "slf4j-api", "gson");

    private static final long STOP_WAIT_MILLIS = 10_000;

    private final Framework framework;

    private Container(Framework framework) {
        this.framework = framework;
    }

    static Container start(Path storage) {
        try {
            Container container = new Container(new EquinoxFactory()
                    .newFramework(Map.of(
                            Constants.FRAMEWORK_STORAGE,
                            storage.toString(),
                            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                            sharedPackages(),
                            "osgi.framework.useSystemProperties",
                            "false")));
            try {
                container.startBundles();
            } catch (IOException | BundleException e) {
                container.close();
                throw e;
            }
            return container;
        } catch (IOException | BundleException e) {
            // Equinox's own message hides the system's reason, such as a full disk or a quota.
            Throwable reason = e;
            while (reason.getCause() != null) {
                reason = reason.getCause();
            }
            throw new Failure("Cannot start the bundles in " + storage + ": " + reason.getMessage());
        }
    }

    /** Returns a service. Components react before a start or a registration returns, so there is nothing to wait for. */
    <T> T service(Class<T> type) {
        BundleContext context = framework.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(type))
                .map(context::getService)
                .orElseThrow(() -> new Failure("No bundle offers the " + type.getSimpleName() + " service."));
    }

    <T> ServiceRegistration<T> register(Class<T> type, T service, Map<String, String> properties) {
        return framework.getBundleContext().registerService(type, service, FrameworkUtil.asDictionary(properties));
    }

    @Override
    public void close() throws BundleException {
        framework.stop();
        try {
            if (framework.waitForStop(STOP_WAIT_MILLIS).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
                throw new BundleException("A bundle does not stop.");
            }
            // At Ctrl-C, Equinox's own hook saves its state, in the directory that is about to be removed.
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("Equinox Shutdown Hook")) {
                    thread.join(STOP_WAIT_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void startBundles() throws IOException, BundleException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (String name : bundleNames()) {
            bundles.add(framework.getBundleContext().installBundle(name, Resources.open(name)));
        }
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    private static List<String> bundleNames() throws IOException {
        try (InputStream list = Resources.open("bundles.txt")) {
            return List.of(new String(list.readAllBytes(), UTF_8).split(","));
        }
    }

    private static String sharedPackages() throws IOException {
        StringJoiner packages = new StringJoiner(",");
        for (String name : SHARED) {
            try (InputStream manifest = Resources.open("manifests/" + name + "-jar/META-INF/MANIFEST.MF")) {
                packages.add(new Manifest(manifest).getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
            }
        }
        return packages.toString();
    }
}
