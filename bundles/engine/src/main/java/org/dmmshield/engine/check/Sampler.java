package org.dmmshield.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.engine.check.Converter.Result;

/** Measures for the steps that need a person, with any relays. */
record Sampler(Converter converter, Function<Scale, Coefficients> calibration) {
    /** The fastest rate that rejects both 50 and 60 Hz hum. */
    private static final Rate QUICK = Rate.PER_SECOND_5;

    /** Returns one settled value on Resistance500, which holds both shunts and overloads at about 1.1 kΩ. */
    double ohms(Line... relays) throws ShieldException, InterruptedException {
        return settled(Scale.Resistance500, QUICK, Set.of(relays), 1).get(0);
    }

    /** Returns one settled value on VoltageDC5. */
    double volts(Line... relays) throws ShieldException, InterruptedException {
        return settled(Scale.VoltageDC5, QUICK, Set.of(relays), 1).get(0);
    }

    /** Returns the first values that the meter would trust. */
    List<Double> settled(Scale scale, Rate rate, Set<Line> relays, int count)
            throws ShieldException, InterruptedException {
        return results(scale, rate, relays, count).stream()
                .filter(Result::trusted)
                .map(Result::value)
                .toList();
    }

    /** Returns every result from a change of setting on, until this many were settled. */
    List<Result> results(Scale scale, Rate rate, Set<Line> relays, int settled)
            throws ShieldException, InterruptedException {
        converter.set(scale, rate, relays);
        List<Result> results = new ArrayList<>();
        while (results.stream().filter(Result::trusted).count() < settled) {
            results.add(converter.next(calibration.apply(scale)));
        }
        return results;
    }

    static double mean(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}
