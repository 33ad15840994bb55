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

/** A number of readings, taken on a thread of their own and kept. A fault is the last of them. */
public final class Acquisition {
    private final Client client;
    private final Setup setup;
    private final Calculations calculations;
    private final Analyzer sensor;
    private final Analyzer totalizer;
    private final Worker worker;

    /** An overload is an infinity, and a fault is NaN. */
    private final double[] values;

    private Optional<Total> total = Optional.empty();
    private int count;
    private int passes;
    private boolean over;

    Acquisition(Client client, Setup setup, Calculations calculations) {
        this.client = client;
        this.setup = setup;
        this.calculations = calculations;
        sensor = new Analyzer(setup.analysis());
        totalizer = new Analyzer(Analysis.PLAIN.totalling(setup.measurement()));
        values = new double[setup.samples()];
        worker = new Worker("DMM Shield acquisition " + client.instrument().name(), this::run);
    }

    public synchronized int count() {
        return count;
    }

    public synchronized double value(int index) {
        return values[index];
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
        return passes == values.length;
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

    void start() {
        client.status().countAcquisitions(1);
        worker.start();
    }

    private void run() throws InterruptedException {
        try (ClientReadings feed = client.feed(setup.measurement())) {
            boolean more = true;
            while (more) {
                more = keep(feed.next());
            }
        } finally {
            end();
        }
    }

    /** Returns whether more readings are wanted. */
    private synchronized boolean keep(Reading raw) {
        if (over) {
            return false;
        }
        Reading reading = sensor.accept(raw).orElseThrow().reading();
        Result result = calculations.apply(reading);
        total = totalizer.accept(result.reading()).flatMap(Result::total);
        if (reading.status() == Status.FAULT) {
            client.report(new CommandRefusal(ErrorCode.HARDWARE, reading.error().orElseThrow()));
            values[count++] = Double.NaN;
            return false;
        }
        client.instrument().note(reading, result.limit().orElse(Verdict.PASS));
        passes += result.limit().equals(Optional.of(Verdict.PASS)) ? 1 : 0;
        values[count++] = result.reading()
                .value()
                .orElse(reading.negative() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        return count < values.length;
    }

    /** Returns whether it was still running. */
    private synchronized boolean end() {
        if (over) {
            return false;
        }
        over = true;
        client.status().countAcquisitions(-1);
        notifyAll();
        return true;
    }
}
