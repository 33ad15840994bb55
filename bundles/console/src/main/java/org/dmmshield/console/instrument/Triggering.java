package org.dmmshield.console.instrument;

import java.util.OptionalDouble;

/**
 * When readings are taken.
 *
 * @param count how many triggers one acquisition takes; it may be infinite
 * @param delay in seconds; without one, the meter waits only for the scale to settle
 * @param timed whether the samples of one trigger are spaced by the interval, in place of the delay
 * @param interval in seconds, from the start of one sample to the start of the next
 * @param rising the edge of an external trigger, which is only read back
 */
public record Triggering(
        Source source, double count, OptionalDouble delay, boolean timed, double interval, boolean rising) {
    public static final Triggering DEFAULT =
            new Triggering(Source.IMMEDIATE, 1, OptionalDouble.empty(), false, 1, false);

    /** Where triggers come from. */
    public enum Source {
        IMMEDIATE,
        BUS,
        /** Drivers select it and read it back, but the board has no such input. */
        EXTERNAL
    }

    public Triggering withSource(Source chosen) {
        return new Triggering(chosen, count, delay, timed, interval, rising);
    }

    public Triggering withCount(double triggers) {
        return new Triggering(source, triggers, delay, timed, interval, rising);
    }

    public Triggering withDelay(OptionalDouble seconds) {
        return new Triggering(source, count, seconds, timed, interval, rising);
    }

    public Triggering withTimer(boolean on) {
        return new Triggering(source, count, delay, on, interval, rising);
    }

    public Triggering withInterval(double seconds) {
        return new Triggering(source, count, delay, timed, seconds, rising);
    }

    public Triggering withEdge(boolean positive) {
        return new Triggering(source, count, delay, timed, interval, positive);
    }

    /** Returns the seconds that one reading takes. */
    public static double shortestInterval(Setup setup) {
        return setup.measurement().samples() / setup.measurement().rate().perSecond();
    }

    /** Returns how many readings one acquisition takes. */
    double readings(Setup setup) {
        return count * setup.samples();
    }

    /** Refuses what could not be done as it was asked for. */
    void requirePossible(Setup setup) throws CommandRefusal {
        if (source == Source.EXTERNAL) {
            throw new CommandRefusal(ErrorCode.CONFLICT, "The shield has no trigger input. Use BUS or IMMediate.");
        }
        if (timed && setup.samples() > 1 && interval < shortestInterval(setup)) {
            throw new CommandRefusal(
                    ErrorCode.CONFLICT,
                    "SAMPle:TIMer is shorter than the " + shortestInterval(setup) + " s that a reading takes.");
        }
    }

    /** Refuses what a client cannot wait for. */
    void requireAnswerable(Setup setup) throws CommandRefusal {
        if (source == Source.BUS) {
            throw new CommandRefusal(ErrorCode.TRIGGER_DEADLOCK, "Send INITiate and *TRG and then FETCh?.");
        }
        if (readings(setup) > ReadingMemory.CAPACITY) {
            throw ReadingMemory.tooMany();
        }
    }
}
