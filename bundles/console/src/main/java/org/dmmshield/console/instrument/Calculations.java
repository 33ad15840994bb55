package org.dmmshield.console.instrument;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.dmmshield.api.Reading;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Limits;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Statistics;

/** Null, limits and statistics. They are in the unit of one function or sensor, so another gets new ones. */
public final class Calculations {
    /** The largest null or limit. A limit out there is as good as none. */
    public static final double LARGEST = 1e9;

    /** What can be switched on. */
    public enum Kind {
        NULL,
        LIMIT,
        STATISTICS
    }

    private final Set<Kind> active = EnumSet.noneOf(Kind.class);
    private Kind selected = Kind.NULL;
    private OptionalDouble offset = OptionalDouble.empty();
    private double low = -LARGEST;
    private double high = LARGEST;
    private Statistics statistics = Statistics.EMPTY;

    public synchronized Kind selected() {
        return selected;
    }

    /** As on the 34401A, a calculation that is on gives way to the new choice. */
    public synchronized void select(Kind kind) {
        if (kind != selected && isOn(selected)) {
            turn(selected, false);
            turn(kind, true);
        }
        selected = kind;
    }

    public synchronized boolean isOn(Kind kind) {
        return active.contains(kind);
    }

    public synchronized void turn(Kind kind, boolean on) {
        boolean changed = on ? active.add(kind) : active.remove(kind);
        if (kind == Kind.NULL ? changed : kind == Kind.STATISTICS && on) {
            clearStatistics();
        }
    }

    public synchronized double offset() {
        return offset.orElse(0);
    }

    public synchronized void setOffset(double value) {
        offset = OptionalDouble.of(value);
        clearStatistics();
    }

    public synchronized double low() {
        return low;
    }

    /** One limit pushes the other along, so that a pair can be set in either order. */
    public synchronized void setLow(double value) {
        low = value;
        high = Math.max(high, value);
    }

    public synchronized double high() {
        return high;
    }

    public synchronized void setHigh(double value) {
        high = value;
        low = Math.min(low, value);
    }

    public synchronized Statistics statistics() {
        return statistics;
    }

    public synchronized void clearStatistics() {
        statistics = Statistics.EMPTY;
    }

    /** Analyzes a reading. A null that has no value yet takes this one's. */
    synchronized Result apply(Reading reading) {
        Analysis analysis = Analysis.PLAIN;
        if (isOn(Kind.NULL)) {
            if (offset.isEmpty() && Math.abs(reading.value().orElse(0)) <= LARGEST) {
                offset = reading.value();
            }
            analysis = analysis.relativeTo(offset());
        }
        if (isOn(Kind.LIMIT)) {
            analysis = analysis.within(new Limits(OptionalDouble.of(low), OptionalDouble.of(high), 0));
        }
        Result result = new Analyzer(analysis).accept(reading).orElseThrow();
        if (isOn(Kind.STATISTICS)) {
            statistics = statistics.plus(result.reading());
        }
        return result;
    }
}
