package org.dmmshield.standalone;

import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Status;
import picocli.CommandLine.ExitCode;

/** Prints readings as the meter takes them. */
record ReadingPrinter(Measurement measurement, long count, Format format) {
    /** Goes on to the count, unless the session or the output closes first. Returns the exit code. */
    int print(Session session, Terminal terminal) throws InterruptedException {
        ReadingStream stream = session.stream(measurement);
        int exitCode = ExitCode.OK;
        boolean wanted = format.header().map(terminal::print).orElse(true);
        for (long printed = 0; wanted && printed < count; printed++) {
            Optional<Reading> reading = stream.next();
            if (reading.isEmpty()) {
                break;
            }
            if (reading.get().status() == Status.FAULT) {
                exitCode = ExitCode.SOFTWARE;
            }
            wanted = terminal.print(format.line(reading.get()));
        }
        return exitCode;
    }
}
