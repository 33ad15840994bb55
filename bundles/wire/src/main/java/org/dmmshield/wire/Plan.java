package org.dmmshield.wire;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Scale;
import org.dmmshield.support.Settings;
import org.dmmshield.support.Texts;

/**
 * What a component's settings ask for.
 *
 * @param measurement empty if a setting is bad
 * @param error what is wrong with the settings, if anything is
 */
record Plan(String shield, Mode mode, Optional<Measurement> measurement, String error) {
    enum Mode {
        TRIGGERED,
        STREAM
    }

    static Plan from(Settings settings) {
        String shield = Texts.oneLine(settings.text("shield").orElse(""));
        // With a bad mode there may be no trigger, and the fault must still be heard.
        Mode mode = Mode.STREAM;
        try {
            mode = settings.choice("mode", Mode.TRIGGERED);
            if (shield.isEmpty()) {
                throw Settings.invalid("shield", "give the name of a shield that was added under Services.");
            }
            Measurement measurement = Measurement.of(
                            settings.parsed("scale", Scale::parse).orElse(Scale.VoltageDC50))
                    .averaging(settings.integer("average", 1, Measurement.MAX_SAMPLES, 1));
            return new Plan(shield, mode, Optional.of(measurement), "");
        } catch (IllegalArgumentException e) {
            return new Plan(shield, mode, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
