package org.dmmshield.simulator;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import org.dmmshield.api.board.Timeline;

/** Time that starts at zero and passes only by waiting. A wait stops on its way for each action on the agenda. */
final class VirtualTimeline implements Timeline {
    private final Instant created = Instant.now();
    private final AtomicLong elapsed = new AtomicLong();
    private final Agenda agenda;

    VirtualTimeline(Agenda agenda) {
        this.agenda = agenda;
    }

    @Override
    public long nanos() {
        return elapsed.get();
    }

    @Override
    public Instant now() {
        return created.plusNanos(nanos());
    }

    @Override
    public void spin(long nanos) {
        long end = after(nanos);
        while (nanos() < end) {
            stepTowards(end);
        }
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        long end = after(nanos);
        while (nanos() < end) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            stepTowards(end);
        }
    }

    @Override
    public boolean isVirtual() {
        return true;
    }

    private long after(long nanos) {
        long now = nanos();
        return now + Math.min(Math.max(nanos, 0), Agenda.NEVER - 1 - now);
    }

    private void stepTowards(long end) {
        elapsed.accumulateAndGet(Math.min(end, agenda.next()), Math::max);
        agenda.runDue(this);
    }
}
