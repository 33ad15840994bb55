package org.dmmshield.wire;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.support.MeasuringKeys;
import org.dmmshield.support.MeasuringPlan;
import org.dmmshield.support.Settings;

/**
 * What a component's settings ask for.
 *
 * @param measurement empty if a setting is bad
 * @param error what is wrong with the settings, if anything is
 */
record Plan(String shield, Mode mode, Optional<Measurement> measurement, Analysis analysis, String error) {
    enum Mode {
        TRIGGERED,
        STREAM
    }

    static Plan from(Settings settings) {
        String shield = "";
        // With a bad mode there may be no trigger, and the fault must still be heard.
        Mode mode = Mode.STREAM;
        try {
            mode = settings.choice("mode", Mode.TRIGGERED);
            shield = MeasuringKeys.shield(settings);
            MeasuringPlan measuring = MeasuringPlan.read(settings, setting -> true);
            return new Plan(shield, mode, Optional.of(measuring.measurement()), measuring.analysis(), "");
        } catch (IllegalArgumentException e) {
            return new Plan(shield, mode, Optional.empty(), Analysis.PLAIN, String.valueOf(e.getMessage()));
        }
    }
}
