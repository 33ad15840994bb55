package org.dmmshield.support;

import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Map;
import org.dmmshield.api.Meter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/**
 * Services that a component registers by hand, because there is one for each shield and Declarative Services cannot
 * make one component per bound service.
 */
public final class ShieldServices {
    private record Entry(ServiceRegistration<?> registration, Runnable cleanUp) {}

    private final BundleContext context;
    private final Map<Object, Entry> bySource = Collections.synchronizedMap(new IdentityHashMap<>());

    public ShieldServices(BundleContext context) {
        this.context = context;
    }

    /** Registers a shield's service until its source is withdrawn. */
    public <T> void publish(Object source, String shield, Class<T> type, T service, Runnable cleanUp) {
        @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
        Dictionary<String, Object> properties = new Hashtable<>(Map.of(Meter.SHIELD, shield));
        bySource.put(source, new Entry(context.registerService(type, service, properties), cleanUp));
    }

    /** Unregisters first, so that every user has let go before the clean-up. */
    public void withdraw(Object source) {
        Entry entry = bySource.remove(source);
        if (entry != null) {
            try {
                entry.registration().unregister();
            } finally {
                entry.cleanUp().run();
            }
        }
    }
}
