package org.dmmshield.console.instrument;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Meters;
import org.dmmshield.support.ServicesByShield;
import org.dmmshield.support.Texts;

/** The shields as the consoles reach them: a missing service is a refusal, and a missing meter is waited for. */
public final class ConsoleShields {
    private final Meters meters = new Meters();
    private final ServicesByShield services = new ServicesByShield();
    private final Duration patience;

    /** A reading waits this long for a missing meter. */
    public ConsoleShields(Duration patience) {
        this.patience = patience;
    }

    public Meters meters() {
        return meters;
    }

    public ServicesByShield services() {
        return services;
    }

    public <T> Optional<T> find(Class<T> type, String shield) {
        return services.find(type, shield);
    }

    public <T> T get(Class<T> type, String shield) throws CommandRefusal {
        return find(type, shield)
                .orElseThrow(() -> new CommandRefusal(
                        ErrorCode.HARDWARE_MISSING,
                        "No shield is named " + Texts.quote(shield)
                                + " just now. Check its form, and that all DMM Shield bundles are active."));
    }

    public List<String> names() {
        return services.names();
    }

    public Follower follow(String shield, Measurement measurement) {
        return new Follower(meters, shield, measurement.by("Console"), patience);
    }
}
