package org.dmmshield.standalone.log;

import java.time.Duration;

/**
 * When rows are due. They lie on a grid of monotonic time that starts at the first reading, so a late row delays no
 * other, and the wall clock moves none. A row is the reading nearest to its point of the grid.
 */
final class Schedule {
    private final Duration interval;
    private final Duration halfReading;
    private long nextPoint;

    /** With an interval no longer than a reading takes, every reading is due. */
    Schedule(Duration interval, Duration readingTime) {
        this.interval = interval.compareTo(readingTime) > 0 ? interval : Duration.ZERO;
        this.halfReading = readingTime.dividedBy(2);
    }

    /** Returns whether the reading taken at this time is a row. Points that have gone by are not made up for. */
    boolean take(Duration elapsed) {
        if (takesAll()) {
            return true;
        }
        if (!reaches(elapsed, next())) {
            return false;
        }
        nextPoint = elapsed.plus(halfReading).dividedBy(interval) + 1;
        return true;
    }

    /** Returns whether no later reading will be nearer to a moment than the one taken at this time. */
    boolean reaches(Duration elapsed, Duration moment) {
        return elapsed.plus(halfReading).compareTo(moment) >= 0;
    }

    boolean takesAll() {
        return interval.isZero();
    }

    /** Returns the next point of the grid. */
    Duration next() {
        return interval.multipliedBy(nextPoint);
    }

    /** Returns the number of the point last taken, from 1. */
    long number() {
        return nextPoint;
    }
}
