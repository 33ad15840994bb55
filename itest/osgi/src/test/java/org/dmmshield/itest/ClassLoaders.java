package org.dmmshield.itest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Remembers bundles' class loaders without keeping them alive. */
final class ClassLoaders {
    private final Map<ClassLoader, String> seen = new WeakHashMap<>();
    private int count;

    void note(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            seen.computeIfAbsent(loader(bundle), loader -> bundle.getSymbolicName() + " #" + ++count);
        }
    }

    int count() {
        return count;
    }

    /** Collects garbage, and describes the loaders that survive it although these bundles no longer use them. */
    List<String> leaked(List<Bundle> bundles) {
        System.gc();
        bundles.forEach(bundle -> seen.remove(loader(bundle)));
        return new ArrayList<>(seen.values());
    }

    private static ClassLoader loader(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getClassLoader();
    }
}
