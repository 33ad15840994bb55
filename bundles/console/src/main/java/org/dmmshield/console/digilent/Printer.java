package org.dmmshield.console.digilent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Status;
import org.dmmshield.api.analysis.Verdict;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.support.Texts;

/** Sends lines as Digilent's terminal does. */
final class Printer {
    private final Client client;
    private final Link link;
    private Optional<String> lastWarning = Optional.empty();

    Printer(Client client, Link link) {
        this.client = client;
        this.link = link;
    }

    synchronized void echo(String command) throws IOException {
        lastWarning = Optional.empty();
        link.send("Received command: " + Texts.oneLine(command) + "\r\n");
    }

    synchronized void print(List<String> lines) throws IOException {
        link.send(lines.stream().map(line -> Ascii.of(line) + "\r\n").collect(Collectors.joining()));
    }

    void print(String line) throws IOException {
        print(List.of(line));
    }

    /** Prints a reading, and its warning unless the previous one had the same. */
    synchronized void print(Readout readout, Reading reading) throws IOException {
        if (reading.status() != Status.FAULT) {
            client.instrument().note(reading, Verdict.PASS);
        }
        List<String> lines = new ArrayList<>(List.of(readout.line(reading)));
        Optional<String> warning = readout.warning(reading);
        if (!warning.equals(lastWarning)) {
            warning.ifPresent(lines::add);
        }
        lastWarning = warning;
        print(lines);
    }
}
