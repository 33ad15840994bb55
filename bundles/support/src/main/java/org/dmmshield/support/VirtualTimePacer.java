package org.dmmshield.support;

import java.util.Optional;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.board.Timeline;

/** Holds a consumer of a meter in virtual time to the speed that a person expects. For one thread. */
public final class VirtualTimePacer {
    /** Another user may have let hours pass. A meter repeats a refusal this often, so no reservation runs out early. */
    private static final long LONGEST_NANOS = 2_000_000_000;

    private final Timeline meterTime;
    private final Timeline realTime;
    private long owedNanos;

    public VirtualTimePacer(Timeline meterTime, Timeline realTime) {
        this.meterTime = meterTime;
        this.realTime = realTime;
    }

    /** Takes a stream's next reading, and notes how much virtual time that took. */
    public Optional<Reading> next(ReadingStream stream) throws InterruptedException {
        long before = meterTime.nanos();
        Optional<Reading> reading = stream.next();
        owedNanos = meterTime.isVirtual() ? Math.min(meterTime.nanos() - before, LONGEST_NANOS) : 0;
        return reading;
    }

    /** Lets as much real time pass. */
    public void catchUp() throws InterruptedException {
        realTime.sleep(owedNanos);
    }
}
