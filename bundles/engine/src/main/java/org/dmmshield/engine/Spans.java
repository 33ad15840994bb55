package org.dmmshield.engine;

import java.nio.ByteBuffer;
import org.dmmshield.api.History.Span;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;

/** Makes, joins and packs the spans of a history. */
final class Spans {
    /** The size of a packed span. */
    static final int BYTES = Long.BYTES + 4 * Character.BYTES + 4 * Float.BYTES + 1;

    private static final long NANOS_PER_MILLI = 1_000_000;

    private Spans() {}

    static Span of(Reading reading, boolean gap) {
        long at = reading.nanos().orElseThrow();
        double value = reading.value().orElse(0);
        int values = reading.value().isPresent() ? 1 : 0;
        int faults = reading.status() == Status.FAULT ? 1 : 0;
        return new Span(at, at, values, value, value, value, 0, 1 - values - faults, faults, gap);
    }

    /** Pools the deviations by Chan's method: a plain sum of squares would lose microvolts beside volts. */
    static Span join(Span first, Span second) {
        Span a = first.values() > 0 ? first : second;
        Span b = second.values() > 0 ? second : first;
        int values = first.values() + second.values();
        double step = b.mean() - a.mean();
        double share = (double) second.values() / Math.max(1, values);
        double squares = squares(first) + squares(second) + step * step * first.values() * share;
        return new Span(
                first.from(),
                second.to(),
                values,
                Math.min(a.minimum(), b.minimum()),
                a.mean() + step * share,
                Math.max(a.maximum(), b.maximum()),
                Math.sqrt(squares / Math.max(1, values - 1)),
                first.overloads() + second.overloads(),
                first.faults() + second.faults(),
                first.gap() || second.gap());
    }

    static void pack(Span span, ByteBuffer bytes) {
        bytes.putLong(span.from())
                .putChar(capped((span.to() - span.from()) / NANOS_PER_MILLI))
                .putChar(capped(span.values()))
                .putFloat(single(span.minimum()))
                .putFloat(single(span.mean()))
                .putFloat(single(span.maximum()))
                .putFloat(single(span.deviation()))
                .putChar(capped(span.overloads()))
                .putChar(capped(span.faults()))
                .put((byte) (span.gap() ? 1 : 0));
    }

    static Span unpack(ByteBuffer bytes) {
        long from = bytes.getLong();
        return new Span(
                from,
                from + bytes.getChar() * NANOS_PER_MILLI,
                bytes.getChar(),
                bytes.getFloat(),
                bytes.getFloat(),
                bytes.getFloat(),
                bytes.getFloat(),
                bytes.getChar(),
                bytes.getChar(),
                bytes.get() != 0);
    }

    private static double squares(Span span) {
        return span.deviation() * span.deviation() * Math.max(0, span.values() - 1);
    }

    /** Only refusals that are asked for in a tight loop come so fast. */
    private static char capped(long count) {
        return (char) Math.min(count, Character.MAX_VALUE);
    }

    private static float single(double value) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
    }
}
