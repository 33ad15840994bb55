package org.dmmshield.kura.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.dmmshield.api.Health;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ShieldException;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.Meters;
import org.dmmshield.support.Settings;

/**
 * What a driver's own settings say.
 *
 * @param user the driver's name among the meter's users
 * @param error what is wrong with them, if anything is
 */
record Target(String user, String shield, boolean uncalibratedAllowed, Optional<String> error) {
    static Target from(Settings settings) {
        String user = "Driver " + settings.componentName();
        try {
            return new Target(
                    user, MeasuringKeys.shield(settings), settings.flag("allow.uncalibrated", false), Optional.empty());
        } catch (IllegalArgumentException e) {
            return new Target(user, "", false, Optional.of(String.valueOf(e.getMessage())));
        }
    }

    List<Reading> scan(Meters meters, List<Measurement> measurements, Duration patience)
            throws ShieldException, InterruptedException {
        if (error.isPresent()) {
            throw new ShieldException(error.get());
        }
        return meters.scan(
                shield, measurements.stream().map(each -> each.by(user)).toList(), patience);
    }

    Health health(Meters meters, Duration patience) throws ChannelFailure {
        try {
            if (error.isPresent()) {
                throw new ShieldException(error.get());
            }
            return meters.awaitFor(user, shield, patience).health();
        } catch (ShieldException e) {
            throw new ChannelFailure("FAULT: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ChannelFailure("FAULT: The read was interrupted.");
        }
    }

    Reading fault(String cause) {
        return Reading.fault(Instant.now(), shield, Optional.empty(), Optional.empty(), cause);
    }
}
