package org.dmmshield.engine.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.Assumption;
import org.dmmshield.engine.check.Converter.Result;

/**
 * A steady source of a few volts, whose value need not be known, seen through a relay RLU that works.
 *
 * @param rise the results at the fastest rate, from the moment when RLU was pulled
 * @param byRate the mean at each rate
 */
record Battery(List<Result> rise, Map<Rate, Double> byRate) implements Finding {
    private static final Scale SCALE = Scale.VoltageDC5;
    private static final double ACCURACY = SCALE.accuracy().orElseThrow();
    private static final Set<Line> RELAYS = Set.of(Line.RLU);

    /** Below a spent cell, and far above any offset. */
    private static final double LEAST_VOLTS = 0.5;

    /** What a real board reads with RLU released is not known, except that it is not the input. */
    private static final double LEAST_CHANGE = 0.1;

    /** A second of results, whose last fifth gives the final value. */
    private static final int RISE_RESULTS = 40;

    /** A whole number of periods of both 50 and 60 Hz. */
    private static final double MEAN_SECONDS = 0.8;

    static Finding take(Sampler sampler, Progress progress) throws ShieldException, InterruptedException {
        double released = sampler.volts();
        List<Result> rise = sampler.results(SCALE, Rate.PER_SECOND_40, RELAYS, RISE_RESULTS);
        double volts = finalValue(rise);
        if (!Double.isFinite(volts)) {
            return new Failure("The source overloads the 5 V scale. Use one of 1.2 to 4.5 V.", List.of());
        }
        if (Math.abs(volts) < LEAST_VOLTS) {
            return new Failure(
                    "The battery reads " + Figures.of(volts, "V")
                            + ". If it was connected, RLU does not pull: check its wire.",
                    List.of(Wire.RLU));
        }
        if (Math.abs(released - volts) < LEAST_CHANGE * Math.abs(volts)) {
            return new Failure(
                    "The battery reads " + Figures.of(volts, "V")
                            + " even with RLU released, so that relay stays pulled. Check its wire.",
                    List.of(Wire.RLU));
        }
        Map<Rate, Double> byRate = new EnumMap<>(Rate.class);
        for (Rate rate : Rate.values()) {
            int count = (int) Math.round(MEAN_SECONDS * rate.perSecond());
            byRate.put(rate, Sampler.mean(sampler.settled(SCALE, rate, RELAYS, count)));
            progress.advanced(byRate.size(), Rate.values().length);
        }
        return byRate.values().stream().allMatch(mean -> Math.abs(mean - volts) < LEAST_CHANGE * Math.abs(volts))
                ? new Battery(rise, byRate)
                : new Failure("The voltage did not stay steady. Hold the probes firmly on the battery.", List.of());
    }

    @Override
    public boolean passed() {
        return true;
    }

    @Override
    public String text() {
        return "The battery reads " + Figures.of(volts(), "V") + ", and only while RLU is pulled.";
    }

    @Override
    public Set<Wire> cleared() {
        return Set.of(Wire.RLU);
    }

    @Override
    public List<Assumption> assumptions() {
        return List.of(settling(), gains());
    }

    private double volts() {
        return Objects.requireNonNull(byRate.get(Rate.DEFAULT));
    }

    private Assumption settling() {
        double last = finalValue(rise);
        long offUntil = rise.stream()
                .filter(result -> Math.abs(result.value() - last) > ACCURACY)
                .mapToLong(Result::nanos)
                .max()
                .orElse(0);
        long trustedAt =
                rise.stream().filter(Result::trusted).findFirst().orElseThrow().nanos();
        return Assumptions.found(
                Assumption.Subject.SETTLING,
                "off by over 5 mV until " + Figures.millis(offUntil) + ", and trusted from "
                        + Figures.millis(trustedAt),
                offUntil < trustedAt);
    }

    private Assumption gains() {
        List<String> each = new ArrayList<>();
        List<Double> sizes = new ArrayList<>();
        byRate.forEach((rate, mean) -> {
            if (rate != Rate.DEFAULT) {
                each.add(Figures.of((mean - volts()) * 1e3, "mV") + " at " + Figures.rounded(rate.perSecond()) + "/s");
                sizes.add(Math.abs(mean - volts()));
            }
        });
        return Assumptions.found(
                Assumption.Subject.RATE_GAIN, "off by " + String.join(", ", each), Collections.max(sizes) <= ACCURACY);
    }

    private static double finalValue(List<Result> rise) {
        return Sampler.mean(rise.subList(rise.size() - RISE_RESULTS / 5, rise.size()).stream()
                .map(Result::value)
                .toList());
    }
}
