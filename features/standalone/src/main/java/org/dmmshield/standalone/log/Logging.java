package org.dmmshield.standalone.log;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.analysis.Total;
import org.dmmshield.api.board.Timeline;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.terminal.Terminal;
import org.dmmshield.standalone.terminal.Times;
import picocli.CommandLine.ExitCode;

/** One run of the log. Another thread may close it at any moment, as Ctrl-C does, and show its progress. */
final class Logging implements AutoCloseable {
    static final int LIMIT_FAILED = 3;

    /** A reader of standard output that has stopped reading must not keep the relays from being released. */
    private static final int CLOSING_SECONDS = 5;

    private final Plan plan;
    private final RowForm form;
    private final Rows rows;
    private final ZoneId zone;
    private final Terminal terminal;
    private final ProgressLine progress;
    private final Recorder recorder;
    private final Lock lock = new ReentrantLock();
    private String latest = "";
    private boolean closed;

    Logging(Plan plan, RowForm form, Rows rows, ZoneId zone, Terminal terminal, ProgressLine progress) {
        this.plan = plan;
        this.form = form;
        this.rows = rows;
        this.zone = zone;
        this.terminal = terminal;
        this.progress = progress;
        this.recorder = new Recorder(plan, this::write);
    }

    /** Returns the readings that this log needs, which the caller must close. */
    ReadingStream readings(Meter meter, Timeline timeline) {
        Measurement measurement = plan.readings().measurement().by("Log");
        return RestingStream.suits(plan)
                ? new RestingStream(meter, timeline, measurement, plan.readingTime(), recorder::untilDue)
                : meter.stream(measurement);
    }

    /** Goes on until the log or the stream ends. */
    void run(ReadingStream stream) throws InterruptedException {
        Optional<Reading> reading = stream.next();
        while (reading.isPresent() && accept(reading.get())) {
            reading = stream.next();
        }
    }

    void showProgress() {
        if (lock.tryLock()) {
            try {
                if (!closed) {
                    progress.draw(Times.show(recorder.elapsed())
                            + plan.duration()
                                    .map(end -> " of " + Times.show(end))
                                    .orElse("") + "  "
                            + rowCount() + "  " + latest);
                }
            } finally {
                lock.unlock();
            }
        }
    }

    int exitCode() {
        if (recorder.hasFailedLimit()) {
            return LIMIT_FAILED;
        }
        return recorder.hasWrittenFault() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    /** Writes what is unfinished, and says how the log ended. */
    @Override
    public void close() {
        try {
            if (!lock.tryLock(CLOSING_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        try {
            if (!closed) {
                closed = true;
                recorder.finish();
                progress.erase();
                report();
            }
        } finally {
            lock.unlock();
        }
    }

    private void report() {
        if (progress.isVisible() || plan.needsEveryReading()) {
            terminal.tell((recorder.hasFailedLimit() ? "A limit failed" : "The log ended") + " after "
                    + Times.show(recorder.elapsed()) + " and " + rowCount() + ".");
        }
        recorder.total().map(Logging::describe).ifPresent(terminal::tell);
    }

    private static String describe(Total total) {
        String sum = "The total is " + new BigDecimal(total.value(), new MathContext(6)).toPlainString() + " "
                + total.unit() + ".";
        return total.missing().isZero()
                ? sum
                : String.format(
                        Locale.ROOT,
                        "%s It leaves out %.1f s without a value.",
                        sum,
                        total.missing().toMillis() / 1000.0);
    }

    private boolean accept(Reading reading) {
        lock.lock();
        try {
            recorder.accept(reading);
            return !recorder.hasEnded();
        } finally {
            lock.unlock();
        }
    }

    private boolean write(Result result) {
        latest = Format.TEXT.line(List.of(), result);
        return rows.add(result.reading().time(), form.row(RowFields.of(result, zone), latest));
    }

    private String rowCount() {
        return recorder.written() + (recorder.written() == 1 ? " row" : " rows");
    }
}
