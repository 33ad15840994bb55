package org.dmmshield.kura.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dmmshield.api.check.Verdict.FAULTY;
import static org.dmmshield.api.check.Verdict.INCOMPLETE;
import static org.dmmshield.api.check.Verdict.SOUND;

import java.util.List;
import java.util.Set;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Health;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Verdict;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;

/** Converts to a channel's type, which Kura leaves to the driver. */
final class Values {
    private Values() {}

    /** Converts a number, a flag, a text or one of our enums. */
    static TypedValue<?> convert(Object value, DataType type) throws ChannelFailure {
        return TypedValues.newTypedValue(
                switch (type) {
                    case STRING -> value.toString();
                    case BYTE_ARRAY -> value.toString().getBytes(UTF_8);
                    case BOOLEAN -> flag(value);
                    case DOUBLE -> number(value);
                    case FLOAT -> (float) within(number(value), Float.MAX_VALUE, type);
                    case LONG -> Math.round(within(number(value), 9e18, type));
                    case INTEGER -> (int) Math.round(within(number(value), Integer.MAX_VALUE, type));
                });
    }

    private static boolean flag(Object value) throws ChannelFailure {
        if (value instanceof Boolean || value instanceof Status || value instanceof Verdict) {
            return Set.of(true, Status.OK, Verdict.PASS).contains(value);
        }
        throw new ChannelFailure(
                "This channel cannot be a BOOLEAN. Choose DOUBLE for a number and STRING for a text, or yield LIMIT.");
    }

    private static double number(Object value) throws ChannelFailure {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof Scale scale) {
            return scale.index();
        }
        // Stated here, so that no reordering of an enum can change what users have stored.
        for (List<?> codes : List.of(
                List.of(Status.OK, Status.OVER_RANGE, Status.OVERLOAD, Status.OPEN, Status.FAULT),
                List.of(Verdict.PASS, Verdict.LOW, Verdict.HIGH),
                List.of(SOUND, INCOMPLETE, FAULTY),
                List.of(Health.Validity.VALID, Health.Validity.UNKNOWN, Health.Validity.DUE),
                List.of(
                        CalibrationSource.USER,
                        CalibrationSource.FACTORY,
                        CalibrationSource.UNSAVED,
                        CalibrationSource.NONE))) {
            if (codes.contains(value)) {
                return codes.indexOf(value);
            }
        }
        throw new ChannelFailure("A serial number or a fault is text. Choose the type STRING.");
    }

    private static double within(double number, double limit, DataType type) throws ChannelFailure {
        if (Math.abs(number) > limit) {
            throw new ChannelFailure(number + " does not fit the type " + type + ". Choose DOUBLE.");
        }
        return number;
    }
}
