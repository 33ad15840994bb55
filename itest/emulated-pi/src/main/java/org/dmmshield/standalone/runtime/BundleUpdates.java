package org.dmmshield.standalone.runtime;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Updates the bundles between the pins and a reading, and watches the class loaders that this leaves behind. */
final class BundleUpdates {
    private static final List<String> BUNDLES = List.of("pi4j", "transport", "calibration", "engine");

    /** JNA's cleaner thread stays for half a minute after its last job. */
    private static final int MOST_COLLECTIONS = 8;

    private static final long NANOS_BETWEEN_COLLECTIONS = TimeUnit.SECONDS.toNanos(15);

    private final BundleContext context;
    private final Map<ClassLoader, String> oldLoaders = new WeakHashMap<>();

    BundleUpdates(BundleContext context) {
        this.context = context;
    }

    void updateAll() throws BundleException, IOException, InterruptedException {
        for (String name : BUNDLES) {
            Bundle bundle = context.getBundle("bundles/org.dmmshield." + name + ".jar");
            oldLoaders.put(bundle.adapt(BundleWiring.class).getClassLoader(), name);
            bundle.update(Resources.open(bundle.getLocation()));
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
        refreshed.await();
    }

    /** Returns the bundle of each replaced class loader that garbage collection does not free. */
    List<String> oldClassLoaders() {
        for (int i = 0; i < MOST_COLLECTIONS && !oldLoaders.isEmpty(); i++) {
            System.gc();
            LockSupport.parkNanos(NANOS_BETWEEN_COLLECTIONS);
        }
        return oldLoaders.values().stream().sorted().toList();
    }
}
