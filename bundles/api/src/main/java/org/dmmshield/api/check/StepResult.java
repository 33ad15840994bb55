package org.dmmshield.api.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How one step came out.
 *
 * @param finding what was seen and what to do about it, or why the step was skipped, in whole sentences
 */
public record StepResult(Step step, Outcome outcome, String finding) {
    /** The ways in which a step can end. */
    public enum Outcome {
        /** It showed what a sound board shows. */
        PASSED,
        /** It showed something else: a fault, or probes that were not connected as asked. */
        FAILED,
        /** It was left out, or could not be taken. */
        SKIPPED
    }

    /** Returns {@code step}, {@code title}, {@code outcome} and {@code finding}, each a string. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("step", step.name());
        fields.put("title", step.title());
        fields.put("outcome", outcome.name());
        fields.put("finding", finding);
        return Collections.unmodifiableMap(fields);
    }
}
