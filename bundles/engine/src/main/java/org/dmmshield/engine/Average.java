package org.dmmshield.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;

/** Consecutive conversions on their way to one reading. */
final class Average {
    private final Measurement measurement;
    private final Conversion first;
    private int count;
    private double sum;
    private Sample worst = new Sample(Status.OK, 0);

    Average(Measurement measurement, Conversion first) {
        this.measurement = measurement;
        this.first = first;
    }

    /** Returns whether a conversion may join: an average never spans a change of scale or of calibration. */
    boolean accepts(Conversion conversion) {
        return conversion.run() == first.run() && conversion.calibration().equals(first.calibration());
    }

    /** Adds a conversion, and returns the reading if that was the last. */
    Optional<Reading> add(Conversion conversion, String shield) {
        Sample sample = Sample.of(conversion, measurement.calibrated());
        if (worst.status().hasValue() && sample.status() != Status.OK) {
            worst = sample;
        }
        sum += isAc() ? sample.value() * sample.value() : sample.value();
        count++;
        return count < measurement.samples() ? Optional.empty() : Optional.of(reading(conversion.timing(), shield));
    }

    private Reading reading(Conversion.Timing timing, String shield) {
        Scale scale = first.scale();
        Status status = worst.status();
        double mean = isAc() ? Math.sqrt(sum / count) : sum / count;
        CalibrationSource source =
                measurement.calibrated() ? first.calibration().source(scale) : CalibrationSource.NONE;
        boolean promised =
                status == Status.OK && source != CalibrationSource.NONE && measurement.rate() == Rate.DEFAULT;
        return new Reading(
                timing.time(),
                0,
                shield,
                first.calibration().serial(),
                Optional.of(scale),
                status,
                status.hasValue() ? OptionalDouble.of(mean) : OptionalDouble.empty(),
                (status.hasValue() ? mean : worst.value()) < 0,
                promised ? scale.accuracy() : OptionalDouble.empty(),
                Optional.of(source),
                Optional.empty(),
                OptionalLong.of(timing.nanos()));
    }

    private boolean isAc() {
        return first.scale().function().isAc();
    }
}
