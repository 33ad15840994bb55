package org.dmmshield.console.instrument;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Limits;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Statistics;

/** Null, decibels, limits and statistics, in that order. They are in the unit of one function or sensor, so another gets new ones. */
public final class Calculations {
    /** The largest null or limit. A limit out there is as good as none. */
    public static final double LARGEST = 1e9;

    /** The load that dBm refer to unless another is set. */
    public static final double USUAL_LOAD_OHMS = 600;

    private static final double MILLIWATT = 1e-3;

    /** What can be switched on. */
    public enum Kind {
        NULL,
        DB,
        DBM,
        LIMIT,
        STATISTICS;

        public boolean isDecibels() {
            return this == DB || this == DBM;
        }
    }

    private final Set<Kind> active = EnumSet.noneOf(Kind.class);
    private Kind selected = Kind.NULL;
    private OptionalDouble offset = OptionalDouble.empty();
    private OptionalDouble referenceDbm = OptionalDouble.empty();
    private double loadOhms = USUAL_LOAD_OHMS;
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

    public synchronized boolean givesDecibels() {
        return isOn(Kind.DB) || isOn(Kind.DBM);
    }

    public synchronized void turn(Kind kind, boolean on) {
        if (on && kind.isDecibels()) {
            active.remove(kind == Kind.DB ? Kind.DBM : Kind.DB);
        }
        boolean changed = on ? active.add(kind) : active.remove(kind);
        if (kind == Kind.STATISTICS ? on : (changed && kind != Kind.LIMIT)) {
            clearStatistics();
        }
    }

    public synchronized double referenceDbm() {
        return referenceDbm.orElse(0);
    }

    public synchronized void setReferenceDbm(double value) {
        referenceDbm = OptionalDouble.of(value);
        clearStatistics();
    }

    public synchronized double loadOhms() {
        return loadOhms;
    }

    public synchronized void setLoadOhms(double value) {
        loadOhms = value;
        clearStatistics();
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

    /** Returns those for another measurement: all are off, but a script may have made its choice beforehand. */
    synchronized Calculations renewed() {
        Calculations next = afterReset();
        next.select(selected);
        return next;
    }

    /** As on the 34401A, the load outlasts a reset. */
    synchronized Calculations afterReset() {
        Calculations next = new Calculations();
        next.setLoadOhms(loadOhms);
        return next;
    }

    synchronized Result apply(Reading measured) {
        Reading relative = isOn(Kind.NULL) ? relative(measured) : measured;
        Reading reading = givesDecibels() ? inDecibels(relative) : relative;
        Analysis analysis = Analysis.PLAIN;
        if (isOn(Kind.LIMIT)) {
            analysis = analysis.within(new Limits(OptionalDouble.of(low), OptionalDouble.of(high), 0));
        }
        Result result = new Analyzer(analysis).accept(reading).orElseThrow();
        if (isOn(Kind.STATISTICS)) {
            statistics = statistics.plus(result.reading());
        }
        return result;
    }

    /** A null that has no value yet takes this reading's. */
    private synchronized Reading relative(Reading reading) {
        if (offset.isEmpty() && Math.abs(reading.value().orElse(0)) <= LARGEST) {
            offset = reading.value();
        }
        return new Analyzer(Analysis.PLAIN.relativeTo(offset()))
                .accept(reading)
                .orElseThrow()
                .reading();
    }

    /** A reference that has no value yet takes this reading's. No volts at all are below every number of decibels. */
    private synchronized Reading inDecibels(Reading reading) {
        if (reading.value().isEmpty()) {
            return ConvertedReadings.of(reading, reading.status(), reading.value(), false);
        }
        double volts = reading.value().getAsDouble();
        double dbm = 10 * Math.log10(volts * volts / loadOhms / MILLIWATT);
        if (Double.isInfinite(dbm)) {
            return ConvertedReadings.of(reading, Status.OVERLOAD, OptionalDouble.empty(), dbm < 0);
        }
        if (isOn(Kind.DB) && referenceDbm.isEmpty()) {
            referenceDbm = OptionalDouble.of(dbm);
        }
        double value = isOn(Kind.DB) ? dbm - referenceDbm() : dbm;
        return ConvertedReadings.of(reading, reading.status(), OptionalDouble.of(value), value < 0);
    }
}
