package org.dmmshield.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.Meter;

/** The services of every shield, by type and name. They come and go while bundles are updated, so nobody keeps one. */
public final class ServicesByShield {
    private record Key(Class<?> type, String shield) {}

    private final Map<Key, Object> services = new ConcurrentHashMap<>();

    /** Returns the name of the shield that a service with these properties belongs to. */
    public static String shieldOf(Map<String, Object> properties) {
        return String.valueOf(properties.get(Meter.SHIELD));
    }

    public <T> void add(Class<T> type, String shield, T service) {
        services.put(new Key(type, shield), service);
    }

    /** Leaves a successor alone, which may be bound before the service that it replaces is unbound. */
    public <T> void remove(Class<T> type, String shield, T service) {
        services.remove(new Key(type, shield), service);
    }

    public <T> Optional<T> find(Class<T> type, String shield) {
        return Optional.ofNullable(type.cast(services.get(new Key(type, shield))));
    }

    /** Returns the shields that have any service, in order. */
    public List<String> names() {
        return services.keySet().stream().map(Key::shield).distinct().sorted().toList();
    }
}
