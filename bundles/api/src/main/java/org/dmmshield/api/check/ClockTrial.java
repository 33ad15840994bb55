package org.dmmshield.api.check;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Known patterns, read back from the HY3131 at one bus clock with no second try.
 *
 * @param halfPeriod half a period of that clock
 * @param bits how many were compared
 * @param errors how many of them were wrong
 */
public record ClockTrial(Duration halfPeriod, long bits, long errors) {
    /** Checks that the counts make a rate. */
    public ClockTrial {
        if (bits < 1 || errors < 0 || errors > bits) {
            throw new IllegalArgumentException("A trial cannot have " + errors + " errors in " + bits + " bits.");
        }
    }

    /** Returns the share of bits that were wrong. */
    public double errorRate() {
        return (double) errors / (double) bits;
    }

    /** Returns {@code half_period_us}, {@code bits}, {@code errors} and {@code error_rate}, each a number. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("half_period_us", ReportText.microseconds(halfPeriod));
        fields.put("bits", bits);
        fields.put("errors", errors);
        fields.put("error_rate", errorRate());
        return Collections.unmodifiableMap(fields);
    }
}
