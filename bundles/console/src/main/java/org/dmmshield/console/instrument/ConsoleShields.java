package org.dmmshield.console.instrument;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.dmmshield.api.Measurement;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Texts;

/** The services of every shield, by its name. They come and go while bundles are updated, so nobody keeps one. */
public final class ConsoleShields {
    private record Key(Class<?> type, String shield) {}

    private final Meters meters = new Meters();
    private final Map<Key, Object> services = new ConcurrentHashMap<>();
    private final Duration patience;

    /** A reading waits this long for a missing meter. */
    public ConsoleShields(Duration patience) {
        this.patience = patience;
    }

    public Meters meters() {
        return meters;
    }

    public <T> void add(Class<T> type, String shield, T service) {
        services.put(new Key(type, shield), service);
    }

    public <T> void remove(Class<T> type, String shield, T service) {
        services.remove(new Key(type, shield), service);
    }

    public <T> Optional<T> find(Class<T> type, String shield) {
        return Optional.ofNullable(type.cast(services.get(new Key(type, shield))));
    }

    public <T> T get(Class<T> type, String shield) throws CommandRefusal {
        return find(type, shield)
                .orElseThrow(() -> new CommandRefusal(
                        ErrorCode.HARDWARE_MISSING,
                        "No shield is named " + Texts.quote(shield)
                                + " just now. Check its form, and that all DMM Shield bundles are active."));
    }

    public List<String> names() {
        return services.keySet().stream().map(Key::shield).distinct().sorted().toList();
    }

    public Follower follow(String shield, Measurement measurement) {
        return new Follower(meters, shield, measurement.by("Console"), patience);
    }
}
