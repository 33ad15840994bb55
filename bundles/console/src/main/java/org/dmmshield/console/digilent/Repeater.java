package org.dmmshield.console.digilent;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Rate;
import org.dmmshield.api.Reading;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.ClientReadings;
import org.dmmshield.support.SystemTimeline;
import org.dmmshield.support.Worker;

/** Prints one reading after another, on a thread of its own, between two commands. */
final class Repeater {
    private static final long CONVERSION_NANOS = (long) (1e9 / Rate.DEFAULT.perSecond());

    private final Client client;
    private final Printer printer;
    private final Readout readout;
    private final Worker worker;

    Repeater(Client client, Printer printer, Readout readout) {
        this.client = client;
        this.printer = printer;
        this.readout = readout;
        worker = new Worker("DMM Shield repeater " + client.instrument().name(), this::run);
    }

    void start() {
        worker.start();
    }

    void stop() {
        worker.stop();
    }

    private void run() throws InterruptedException {
        try {
            while (true) {
                repeat(readout.measurement(client));
            }
        } catch (UncheckedIOException clientHasGone) {
            // The conversation's own thread finds that out too.
        }
    }

    /** Returns when another client has selected another scale. */
    private void repeat(Measurement measurement) throws InterruptedException {
        try (ClientReadings feed = client.feed(measurement)) {
            while (measurement.equals(readout.measurement(client))) {
                if (inVirtualTime()) {
                    // Nothing else would slow it down.
                    new SystemTimeline().sleep(CONVERSION_NANOS);
                }
                Reading reading = feed.next();
                worker.callOut(() -> print(reading));
            }
        }
    }

    private boolean inVirtualTime() {
        return client.instrument()
                .simulation()
                .filter(simulation -> simulation.pins().timeline().isVirtual())
                .isPresent();
    }

    private void print(Reading reading) {
        try {
            printer.print(readout, reading);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
