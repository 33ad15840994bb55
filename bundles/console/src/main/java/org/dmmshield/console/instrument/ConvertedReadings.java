package org.dmmshield.console.instrument;

import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;

/** Readings in a unit that only SCPI has. They lose their uncertainty, which no command tells. */
final class ConvertedReadings {
    private ConvertedReadings() {}

    static Reading of(Reading from, Status status, OptionalDouble value, boolean negative) {
        return new Reading(
                from.time(),
                from.sequence(),
                from.shield(),
                from.serial(),
                from.scale(),
                status,
                value,
                negative,
                OptionalDouble.empty(),
                from.calibration(),
                from.error(),
                from.nanos());
    }
}
