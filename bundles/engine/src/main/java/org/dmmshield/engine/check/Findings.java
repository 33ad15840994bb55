package org.dmmshield.engine.check;

import static org.dmmshield.api.MeterFunction.CurrentAC;
import static org.dmmshield.api.MeterFunction.CurrentDC;
import static org.dmmshield.api.MeterFunction.Resistance;
import static org.dmmshield.api.MeterFunction.VoltageDC;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.check.Assumption;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.api.check.StepResult.Outcome;

/** What a run has found so far, and the report that it makes. Any thread may use it. */
final class Findings {
    private final Shield shield;
    private final Instant began;
    private final Map<Step, Finding> found = new EnumMap<>(Step.class);
    private final Set<Step> skipped = EnumSet.noneOf(Step.class);

    Findings(Shield shield, Instant began) {
        this.shield = shield;
        this.began = began;
    }

    synchronized void put(Step step, Finding finding) {
        found.put(step, finding);
    }

    synchronized void skip(Step step) {
        found.remove(step);
        skipped.add(step);
    }

    synchronized <T extends Finding> Optional<T> find(Class<T> type) {
        return found.values().stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    synchronized boolean isCleared(Wire wire) {
        return found.values().stream().anyMatch(finding -> finding.cleared().contains(wire));
    }

    /** Returns how a step came out, or nothing if it is still to come. */
    synchronized Optional<StepResult> result(Step step) {
        return Optional.ofNullable(found.get(step))
                .map(finding ->
                        new StepResult(step, finding.passed() ? Outcome.PASSED : Outcome.FAILED, finding.text()))
                .or(() -> obstacle(step)
                        .or(() -> skipped.contains(step) ? Optional.of("It was left out.") : Optional.empty())
                        .map(reason -> new StepResult(step, Outcome.SKIPPED, reason)));
    }

    /** Returns why a step cannot be taken, if it cannot. */
    synchronized Optional<String> obstacle(Step step) {
        if (step == Step.BACKUP || step == Step.CHIPS) {
            return Optional.empty();
        }
        if (hasFailed(Step.CHIPS)) {
            return Optional.of("It needs both chips to answer.");
        }
        if (step != Step.CLOCK && hasFailed(Step.CLOCK)) {
            return Optional.of("It needs a bus clock that works.");
        }
        return switch (step) {
            case SHORTED -> unlessAllowed(Resistance, VoltageDC);
            case OPEN -> unlessAllowed(Resistance);
            case LINKED -> unlessAllowed(Resistance).or(() -> unlessAllowed(CurrentDC, CurrentAC));
            case BATTERY -> unlessAllowed(VoltageDC);
            default -> Optional.empty();
        };
    }

    synchronized CheckReport report(boolean simulated) {
        List<Wire> suspects = found.values().stream()
                .flatMap(finding -> finding.suspects().stream())
                .distinct()
                .toList();
        Optional<ClockTrials> clocks = find(ClockTrials.class);
        return new CheckReport(
                began,
                shield.name(),
                find(BackedUp.class).flatMap(BackedUp::serial),
                simulated,
                Arrays.stream(Step.values())
                        .flatMap(step -> result(step).stream())
                        .toList(),
                suspects,
                Arrays.stream(Wire.values())
                        .filter(wire -> !isCleared(wire) && !suspects.contains(wire))
                        .toList(),
                clocks.map(ClockTrials::trials).orElse(List.of()),
                clocks.flatMap(ClockTrials::recommended),
                Arrays.stream(Assumption.Subject.values()).map(this::assumption).toList());
    }

    private Assumption assumption(Assumption.Subject subject) {
        return found.values().stream()
                .flatMap(finding -> finding.assumptions().stream())
                .filter(assumption -> assumption.subject() == subject)
                .findFirst()
                .orElseGet(() -> Assumptions.unknown(subject));
    }

    private boolean hasFailed(Step step) {
        Finding finding = found.get(step);
        return finding != null && !finding.passed();
    }

    private Optional<String> unlessAllowed(MeterFunction... anyOf) {
        List<String> names = Arrays.stream(anyOf).map(MeterFunction::name).toList();
        return Arrays.stream(anyOf).anyMatch(shield.functions()::contains)
                ? Optional.empty()
                : Optional.of("It needs " + String.join(" or ", names) + ", which this shield's functions leave out.");
    }
}
