package org.dmmshield.calibration.procedure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Reservation;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.Progress;

/** Measures one point: the average of 20 uncalibrated readings, if they are all sound. */
final class Sampler {
    private static final int SAMPLES = 20;

    /** @param spread from the lowest reading to the highest */
    record Average(double value, double spread) {}

    private Sampler() {}

    static Average average(Reservation meter, Scale scale, Optional<String> serial, Progress progress)
            throws ShieldException, CalibrationException, InterruptedException {
        double[] values = new double[SAMPLES];
        try (ReadingStream stream =
                meter.stream(Measurement.of(scale).uncalibrated().by("Calibration"))) {
            for (int i = 0; i < SAMPLES; i++) {
                values[i] =
                        value(stream.next().orElseThrow(() -> new ShieldException("The meter has stopped.")), serial);
                progress.advanced(i + 1, SAMPLES);
            }
        }
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double value = scale.function().isAc()
                ? Math.sqrt(Arrays.stream(values).map(each -> each * each).sum() / SAMPLES)
                : all.getAverage();
        return new Average(value, all.getMax() - all.getMin());
    }

    static Reading one(Reservation meter, Measurement measurement) throws InterruptedException {
        try (ReadingStream stream = meter.stream(measurement)) {
            return stream.next().orElseThrow();
        }
    }

    static void requireSameBoard(Optional<String> atStart, Optional<String> now) throws CalibrationException {
        if (!now.equals(atStart)) {
            throw new CalibrationException("The board was swapped during the run. Start again.");
        }
    }

    private static double value(Reading reading, Optional<String> serial) throws ShieldException, CalibrationException {
        if (reading.error().isPresent()) {
            throw new ShieldException(reading.error().get());
        }
        requireSameBoard(serial, reading.serial());
        return reading.value()
                .orElseThrow(() -> new CalibrationException(
                        "The input is overloaded, or the probes are open. Check what is connected."));
    }
}
