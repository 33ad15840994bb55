package org.dmmshield.api.check;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.board.Wire;

/**
 * What a check has found.
 *
 * @param time when the check began
 * @param shield the operator's name for the shield
 * @param serial the board's serial number, if it is readable
 * @param simulated whether the probes were moved by {@link CheckRun#connect}
 * @param steps the steps that have a result, in their order
 * @param suspects the wires that would explain the failed steps, the likeliest first; a blown fuse has none
 * @param unchecked the wires that no step has cleared, and that are not suspects
 * @param clocks the bit errors at each bus clock that was tried, the slowest first
 * @param recommendedHalfPeriod half a period of the fastest bus clock that leaves a margin on these wires
 * @param assumptions one for each {@link Assumption.Subject}
 */
public record CheckReport(
        Instant time,
        String shield,
        Optional<String> serial,
        boolean simulated,
        List<StepResult> steps,
        List<Wire> suspects,
        List<Wire> unchecked,
        List<ClockTrial> clocks,
        Optional<Duration> recommendedHalfPeriod,
        List<Assumption> assumptions) {

    /** Takes unmodifiable copies. */
    public CheckReport {
        steps = List.copyOf(steps);
        suspects = List.copyOf(suspects);
        unchecked = List.copyOf(unchecked);
        clocks = List.copyOf(clocks);
        assumptions = List.copyOf(assumptions);
    }

    /** Returns what the steps add up to. */
    public Verdict verdict() {
        if (count(StepResult.Outcome.FAILED) > 0) {
            return Verdict.FAULTY;
        }
        return count(StepResult.Outcome.PASSED) == Step.values().length ? Verdict.SOUND : Verdict.INCOMPLETE;
    }

    /** Returns the verdict in a sentence or two, with the suspects or the unchecked wires. */
    public String summary() {
        return ReportText.summary(this);
    }

    /** Returns the whole report as plain text, each line ended by a line feed. */
    public String text() {
        return ReportText.of(this);
    }

    /**
     * Returns the report as one JSON object shows it: each value a string, a number, a boolean, or a list of strings or
     * of such maps. The keys are {@code time}, {@code shield}, {@code serial}, {@code simulated}, {@code verdict},
     * {@code summary}, {@code suspects}, {@code unchecked}, {@code steps}, {@code clocks},
     * {@code recommended_half_period_us} and {@code assumptions}. An absent value is left out, and an empty list is not.
     */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("time", time.toEpochMilli());
        fields.put("shield", shield);
        serial.ifPresent(text -> fields.put("serial", text));
        fields.put("simulated", simulated);
        fields.put("verdict", verdict().name());
        fields.put("summary", summary());
        fields.put("suspects", ReportText.names(suspects));
        fields.put("unchecked", ReportText.names(unchecked));
        fields.put("steps", steps.stream().map(StepResult::fields).toList());
        fields.put("clocks", clocks.stream().map(ClockTrial::fields).toList());
        recommendedHalfPeriod.ifPresent(
                half -> fields.put("recommended_half_period_us", ReportText.microseconds(half)));
        fields.put("assumptions", assumptions.stream().map(Assumption::fields).toList());
        return Collections.unmodifiableMap(fields);
    }

    private long count(StepResult.Outcome outcome) {
        return steps.stream().filter(result -> result.outcome() == outcome).count();
    }
}
