package org.dmmshield.api.analysis;

import java.util.OptionalDouble;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;

/**
 * Figures over any number of readings, in constant memory. Only values enter them; while {@code count} is 0 they are 0.
 *
 * @param count readings with a value
 * @param squares the sum of the squared distances from the mean
 * @param overloads readings that were overloaded or open
 * @param faults readings that were faults
 */
public record Statistics(
        long count, double minimum, double maximum, double mean, double squares, long overloads, long faults) {
    /** Of no readings. */
    public static final Statistics EMPTY = new Statistics(0, 0, 0, 0, 0, 0, 0);

    /** Returns these statistics with one more reading. */
    public Statistics plus(Reading reading) {
        if (reading.value().isEmpty()) {
            int fault = reading.status() == Status.FAULT ? 1 : 0;
            return new Statistics(count, minimum, maximum, mean, squares, overloads + 1 - fault, faults + fault);
        }
        double value = reading.value().getAsDouble();
        // Welford's method: a sum of plain squares would lose microvolts of noise beside 50 V.
        double newMean = mean + (value - mean) / (count + 1);
        return new Statistics(
                count + 1,
                count == 0 ? value : Math.min(minimum, value),
                count == 0 ? value : Math.max(maximum, value),
                newMean,
                squares + (value - mean) * (value - newMean),
                overloads,
                faults);
    }

    /** Returns the sample standard deviation, which needs two values. */
    public OptionalDouble deviation() {
        return count < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / (count - 1)));
    }
}
