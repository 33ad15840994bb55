package org.dmmshield.kura.cloud;

import java.util.List;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;

/**
 * One request that DMM-V1 answers.
 *
 * @param topic the verb and the resource, as in {@code GET/health}
 * @param metrics the arguments that it takes
 */
record Resource(String topic, List<String> metrics, Action action) {
    /** Carries out a request, and returns the body of the reply. */
    interface Action {
        byte[] answer(CloudRequest request) throws Refusal, ShieldException, CalibrationException, InterruptedException;
    }

    Resource(String topic, Action action, String... metrics) {
        this(topic, List.of(metrics), action);
    }

    boolean takesFile() {
        return topic.startsWith("PUT/");
    }

    /** Returns whether it can take many seconds, as measuring and writing the EEPROM can. */
    boolean isSlow() {
        return !topic.startsWith("GET/");
    }
}
