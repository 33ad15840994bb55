package org.dmmshield.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.Assumption;

/**
 * Shorted probes, on the functions that are allowed.
 *
 * @param volts settled results of VoltageDC5 at the default rate, or none
 * @param open what open probes gave, if that step came first
 */
record Shorted(Optional<Ohms> ohms, List<Double> volts, Optional<Ohms> open) implements Finding {
    private static final int SAMPLES = 8;
    private static final double ACCURACY = Scale.VoltageDC5.accuracy().orElseThrow();

    /** A tenth of the scale: no offset is that large. */
    private static final double NO_VOLTAGE = 0.5;

    static Shorted take(Sampler sampler, Set<MeterFunction> allowed, Optional<Ohms> open, Progress progress)
            throws ShieldException, InterruptedException {
        List<Double> volts = allowed.contains(MeterFunction.VoltageDC)
                ? sampler.settled(Scale.VoltageDC5, Rate.DEFAULT, Set.of(Line.RLU), SAMPLES)
                : List.of();
        progress.advanced(1, 2);
        // Volts come first, so that no test current is sent into a circuit that is still connected and live.
        Optional<Ohms> ohms = allowed.contains(MeterFunction.Resistance) && !isLive(volts)
                ? Optional.of(Ohms.take(sampler))
                : Optional.empty();
        progress.advanced(2, 2);
        return new Shorted(ohms, volts, open);
    }

    @Override
    public boolean passed() {
        return !isLive(volts) && suspects().isEmpty();
    }

    @Override
    public String text() {
        if (isLive(volts)) {
            return "The probes read " + Figures.of(Sampler.mean(volts), "V")
                    + ". Take them out of their circuit, and short them.";
        }
        if (!seesShort()) {
            return "The short reads as " + Figures.of(ohms.orElseThrow().pulled(), "Ω")
                    + ". If the tips touched, RLD does not pull: check its wire, and the leads.";
        }
        if (staysPulled()) {
            return Ohms.STAYS_PULLED;
        }
        List<String> values = new ArrayList<>();
        ohms.ifPresent(found -> values.add(Figures.of(found.pulled(), "Ω")));
        if (!volts.isEmpty()) {
            values.add(Figures.of(Sampler.mean(volts) * 1e3, "mV"));
        }
        return "The short reads " + String.join(" and ", values) + ".";
    }

    @Override
    public List<Wire> suspects() {
        return seesShort() && !staysPulled() ? List.of() : List.of(Wire.RLD);
    }

    @Override
    public Set<Wire> cleared() {
        boolean switches = ohms.filter(found -> !Ohms.isShort(found.released()) || open.isPresent())
                .isPresent();
        return passed() && switches ? Set.of(Wire.RLD) : Set.of();
    }

    @Override
    public List<Assumption> assumptions() {
        if (volts.isEmpty() || !passed()) {
            return List.of();
        }
        double zero = Sampler.mean(volts);
        double squares =
                volts.stream().mapToDouble(value -> Math.pow(value - zero, 2)).sum();
        double noise = Math.sqrt(squares / (volts.size() - 1));
        return List.of(Assumptions.found(
                Assumption.Subject.NOISE,
                Figures.of(noise * 1e6, "µV") + " RMS around " + Figures.of(zero * 1e3, "mV"),
                noise <= ACCURACY / 10 && Math.abs(zero) <= ACCURACY));
    }

    private boolean seesShort() {
        return ohms.map(found -> Ohms.isShort(found.pulled())).orElse(true);
    }

    private boolean staysPulled() {
        return ohms.isPresent() && open.isPresent() && Ohms.staysPulled(ohms.get(), open.get());
    }

    private static boolean isLive(List<Double> volts) {
        return volts.stream().anyMatch(value -> Math.abs(value) > NO_VOLTAGE);
    }
}
