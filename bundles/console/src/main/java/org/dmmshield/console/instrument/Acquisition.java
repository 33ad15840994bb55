package org.dmmshield.console.instrument;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Total;
import org.dmmshield.api.analysis.Verdict;
import org.dmmshield.support.Worker;

/** The readings of a number of triggers, taken on a thread of their own and kept. A fault is the last of them. */
public final class Acquisition {
    private final Client client;
    private final Setup setup;
    private final Triggering triggering;
    private final Calculations calculations;
    private final Analyzer sensor;
    private final Analyzer totalizer;
    private final ReadingMemory memory;
    private final Worker worker;

    private Optional<Total> total = Optional.empty();
    private long count;
    private long passes;
    private long triggers;
    private boolean over;
    private boolean stoppedByOther;

    Acquisition(Client client, Setup setup, Triggering triggering, Calculations calculations) {
        this.client = client;
        this.setup = setup;
        this.triggering = triggering;
        this.calculations = calculations;
        sensor = new Analyzer(setup.analysis());
        totalizer = new Analyzer(Analysis.PLAIN.totalling(setup.measurement()));
        memory = new ReadingMemory(client.status());
        worker = new Worker("DMM Shield acquisition " + client.instrument().name(), this::run);
    }

    public ReadingMemory memory() {
        return memory;
    }

    /** Returns the values so far, summed over time. */
    public synchronized Optional<Total> total() {
        return total;
    }

    public synchronized boolean isOver() {
        return over;
    }

    /** Returns whether every reading that was asked for was taken, judged and within the limits. */
    public synchronized boolean hasPassed() {
        return passes >= triggering.readings(setup);
    }

    /** Returns whether it cannot end without another command. */
    public synchronized boolean isOpenEnded() {
        return lacksTriggers() || (!over && Double.isInfinite(triggering.count()));
    }

    /** Returns whether it takes no further reading without another command. */
    public synchronized boolean isWaitingForTrigger() {
        return lacksTriggers() && count == triggers * setup.samples();
    }

    /** Returns whether these are a client's own readings, which another has cut short. */
    public synchronized boolean wasTakenFrom(Client asking) {
        return stoppedByOther && isOf(asking);
    }

    /** Refuses to wait for more readings than the memory holds. */
    public synchronized void requireOneAnswer() throws CommandRefusal {
        if (!over && triggering.readings(setup) > ReadingMemory.CAPACITY) {
            throw ReadingMemory.tooMany();
        }
    }

    /** Waits a while for the end, and returns whether it has come. */
    public synchronized boolean awaitEnd(Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!over && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return over;
    }

    /** Stops it, and keeps the readings so far. */
    public void abort() {
        if (end()) {
            worker.stop();
        }
    }

    /** Stops it at the word of a client, which need not be its own. */
    public void abortFor(Client asking) {
        synchronized (this) {
            stoppedByOther |= !over && !isOf(asking);
        }
        abort();
    }

    boolean isOf(Client other) {
        return client.equals(other);
    }

    synchronized void start() {
        client.status().countAcquisitions(1);
        showWaiting();
        worker.start();
    }

    /** Returns whether a trigger was wanted. One that comes during the samples of the one before waits its turn. */
    synchronized boolean trigger() {
        if (!lacksTriggers()) {
            return false;
        }
        triggers++;
        showWaiting();
        notifyAll();
        return true;
    }

    private void run() throws InterruptedException {
        try (ClientReadings feed = client.feed(setup.measurement())) {
            SampleClock clock = new SampleClock(client.instrument().timeline(), feed, setup, triggering);
            boolean more = true;
            for (long taken = 0; more; taken++) {
                boolean first = taken % setup.samples() == 0;
                if (first && triggering.source() == Triggering.Source.BUS) {
                    feed.pause();
                    awaitTrigger();
                }
                more = keep(first ? clock.first() : clock.next());
            }
        } finally {
            end();
        }
    }

    private synchronized void awaitTrigger() throws InterruptedException {
        while (over || isWaitingForTrigger()) {
            // An abort interrupts this.
            wait();
        }
    }

    private synchronized boolean lacksTriggers() {
        return !over && triggering.source() == Triggering.Source.BUS && triggers < triggering.count();
    }

    private void showWaiting() {
        if (triggering.source() == Triggering.Source.BUS) {
            client.status().noteWaitingForTrigger(isWaitingForTrigger());
        }
    }

    /** Returns whether more readings are wanted. */
    private synchronized boolean keep(Reading raw) {
        if (over) {
            return false;
        }
        Reading reading =
                setup.thermometer().convert(sensor.accept(raw).orElseThrow().reading());
        Result result = calculations.apply(reading);
        total = totalizer.accept(result.reading()).flatMap(Result::total);
        if (reading.status() == Status.FAULT) {
            client.report(new CommandRefusal(ErrorCode.HARDWARE, reading.error().orElseThrow()));
            memory.add(Double.NaN);
            return false;
        }
        client.instrument().note(reading, result.limit().orElse(Verdict.PASS));
        passes += result.limit().equals(Optional.of(Verdict.PASS)) ? 1 : 0;
        memory.add(result.reading()
                .value()
                .orElse(result.reading().negative() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
        count++;
        showWaiting();
        return count < triggering.readings(setup);
    }

    /** Returns whether it was still running. */
    private synchronized boolean end() {
        if (over) {
            return false;
        }
        over = true;
        showWaiting();
        client.status().countAcquisitions(-1);
        notifyAll();
        return true;
    }
}
