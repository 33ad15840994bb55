package org.dmmshield.itest;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A bundle made of the classes in {@code rig}, which alone may use our API. Like any user's bundle, it restarts when
 * the API is refreshed, so what must last is kept in the probe.
 */
final class Rig implements AutoCloseable {
    static final String NAME = "org.dmmshield.itest.rig";

    private final Bundle bundle;
    private final Path state;
    private final Map<VirtualShield, ServiceRegistration<?>> shields = new LinkedHashMap<>();

    Rig(Bundle api, Path state) throws IOException, BundleException {
        this.state = state;
        bundle = Registry.context().installBundle(NAME, new Archive(manifest(api), classes()).open());
        bundle.start();
    }

    Inspector inspector() {
        return Registry.await(Inspector.class);
    }

    VirtualShield addShield(String name, double volts) {
        return add(new VirtualShield(name, volts, state, Optional.empty()));
    }

    /** Adds a shield whose EEPROM is a file, and so outlasts an update of the simulator. */
    VirtualShield addShieldWithEeprom(String name, double volts) {
        return add(new VirtualShield(name, volts, state, Optional.of(state.resolve(name + ".bin"))));
    }

    /** Adds a shield whose pins are stuck from the first call. */
    VirtualShield addStuckShield(String name, double volts) {
        VirtualShield shield = new VirtualShield(name, volts, state, Optional.empty());
        shield.stick();
        return add(shield);
    }

    void remove(VirtualShield shield) {
        shields.remove(shield).unregister();
    }

    @Override
    public void close() throws BundleException {
        shields.keySet().forEach(VirtualShield::free);
        shields.values().forEach(ServiceRegistration::unregister);
        bundle.uninstall();
    }

    private VirtualShield add(VirtualShield shield) {
        shields.put(shield, Registry.context().registerService(VirtualShield.class, shield, null));
        return shield;
    }

    private static Manifest manifest(Bundle api) {
        Stream<String> apiPackages =
                api.adapt(BundleRevision.class).getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                        .map(export -> (String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
        Stream<String> others = Stream.of(Rig.class.getPackageName(), "org.osgi.framework", "org.osgi.util.tracker");
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, NAME);
        headers.putValue(Constants.BUNDLE_ACTIVATOR, NAME + ".Activator");
        headers.putValue(
                Constants.IMPORT_PACKAGE, Stream.concat(apiPackages, others).collect(Collectors.joining(",")));
        return manifest;
    }

    private static Map<String, byte[]> classes() throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (URL url : Collections.list(
                Registry.context().getBundle().findEntries(NAME.replace('.', '/'), "*.class", false))) {
            try (InputStream in = url.openStream()) {
                classes.put(url.getPath().substring(1), in.readAllBytes());
            }
        }
        return classes;
    }
}
