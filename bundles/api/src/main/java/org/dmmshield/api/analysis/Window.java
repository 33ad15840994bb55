package org.dmmshield.api.analysis;

import java.time.Duration;

/** The readings that one set of statistics covers. Windows follow each other, and do not overlap. */
public sealed interface Window {
    /** A number of readings, overloads and faults included. */
    record Count(long readings) implements Window {
        /** Checks that it is positive. */
        public Count {
            if (readings < 1) {
                throw new IllegalArgumentException("A window holds 1 reading or more.");
            }
        }
    }

    /** A span of monotonic time, which no change of the wall clock moves. It is reported when the first reading after it arrives. */
    record Time(Duration length) implements Window {
        /** Checks that it is from a millisecond to a year. */
        public Time {
            if (length.compareTo(Duration.ofMillis(1)) < 0 || length.compareTo(Duration.ofDays(366)) > 0) {
                throw new IllegalArgumentException("A window lasts from a millisecond to a year.");
            }
        }
    }
}
