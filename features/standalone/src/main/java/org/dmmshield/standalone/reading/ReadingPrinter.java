package org.dmmshield.standalone.reading;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Analyzer;
import org.dmmshield.api.analysis.Result;
import org.dmmshield.api.calibration.CalibrationStore;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.terminal.BadInput;
import org.dmmshield.standalone.terminal.Failure;
import org.dmmshield.standalone.terminal.Terminal;
import picocli.CommandLine.ExitCode;

/**
 * Prints readings as the meter takes them.
 *
 * @param count how many results to print: readings, or summaries of windows
 */
public record ReadingPrinter(
        Measurement measurement, Analysis analysis, boolean nullsFirstReading, long count, Format format) {
    /** Goes on to the count, unless the session or the output closes first. Returns the exit code. */
    int print(Session session, Terminal terminal) throws InterruptedException {
        return print(session, terminal, session::stream);
    }

    /** The same, from a stream that the session will close. */
    int print(Session session, Terminal terminal, Function<Measurement, ReadingStream> source)
            throws InterruptedException {
        requireAllowed(session);
        // At Ctrl-C the process ends with the session, which must leave time for the unfinished window.
        CountDownLatch done = new CountDownLatch(1);
        session.atClose(() -> done.await(1, TimeUnit.SECONDS));
        try {
            return print(source.apply(measurement), terminal);
        } finally {
            done.countDown();
        }
    }

    int print(ReadingStream stream, Terminal terminal) throws InterruptedException {
        Optional<Reading> reading = stream.next();
        Analyzer analyzer = new Analyzer(reading.map(this::analysisFrom).orElse(analysis));
        List<String> columns = analysis.fieldNames(measurement.range());
        int exitCode = ExitCode.OK;
        boolean wanted = format.header(columns).map(terminal::print).orElse(true);
        long printed = 0;
        while (wanted && reading.isPresent()) {
            if (reading.get().status() == Status.FAULT) {
                exitCode = ExitCode.SOFTWARE;
            }
            Optional<Result> result = analyzer.accept(reading.get());
            if (result.isPresent()) {
                wanted = terminal.print(format.line(columns, result.get())) && ++printed < count;
            }
            reading = wanted ? stream.next() : Optional.empty();
        }
        if (wanted) {
            analyzer.finish().ifPresent(unfinished -> terminal.print(format.line(columns, unfinished)));
        }
        return exitCode;
    }

    /** Refuses a measurement whose function the shield does not allow. */
    public void requireAllowed(Session session) {
        session.service(CalibrationStore.class)
                .bus()
                .shield()
                .refusal(measurement.range().function())
                .ifPresent(reason -> {
                    throw new BadInput(reason);
                });
    }

    /** Returns the analysis of a run that begins with this reading, which may be its null. */
    public Analysis analysisFrom(Reading raw) {
        if (!nullsFirstReading) {
            return analysis;
        }
        Analysis sensed = analysis.sensor().map(Analysis.PLAIN::through).orElse(Analysis.PLAIN);
        Reading first = new Analyzer(sensed).accept(raw).orElseThrow().reading();
        return analysis.relativeTo(first.value()
                .orElseThrow(() -> new Failure("The first reading cannot be the null: it is " + first.status() + ". "
                        + first.error().orElse(""))));
    }
}
