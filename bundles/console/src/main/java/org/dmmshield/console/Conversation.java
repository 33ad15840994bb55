package org.dmmshield.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dmmshield.console.digilent.Digilent;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.console.scpi.Identity;
import org.dmmshield.console.scpi.Scpi;

/** One client's lines, each handed to its language. The unlock, a run of calibration and repeated measuring end with it. */
final class Conversation implements AutoCloseable {
    private static final Pattern HELP = Pattern.compile("(?i)help\\b.*", Pattern.DOTALL);

    private final Client client;
    private final Link link;
    private final Scpi scpi;
    private final Digilent digilent;

    /** Digilent's users look for errors in the replies, and SCPI's in the queue. */
    private boolean speaksDigilent;

    Conversation(Client client, Link link, Identity identity) {
        this.client = client;
        this.link = link;
        scpi = new Scpi(client, link, identity);
        digilent = new Digilent(client, link);
    }

    /** Returns whether the sender of a line will wait for an answer. */
    static boolean isAnswered(String line) {
        return line.contains("?") || Digilent.claims(line);
    }

    /** Runs a line. Repeated measuring goes on after it. */
    void hear(String line) throws IOException, InterruptedException {
        digilent.pause();
        execute(line);
        digilent.resume();
    }

    /** Runs a line, and sends nothing once it returns. */
    void execute(String line) throws IOException, InterruptedException {
        client.refused().arrive();
        if (Digilent.claims(line)) {
            speaksDigilent = true;
            client.calibrating().actFor(link.caller(), "Digilent");
            digilent.execute(line);
        } else if (HELP.matcher(line).matches()) {
            link.send(String.join("\r\n", help(line)) + "\r\n");
        } else if (speaksDigilent && !Scpi.knows(line)) {
            client.report(new CommandRefusal(ErrorCode.UNDEFINED_HEADER, ""));
            digilent.refuseUnknown();
        } else {
            speaksDigilent = false;
            client.calibrating().actFor(link.caller(), "SCPI");
            scpi.execute(line);
        }
    }

    /** On TCP an SCPI client is not told, since it would take the text for its next answer. */
    void refuseLongLine() throws IOException {
        client.report(new CommandRefusal(ErrorCode.INPUT_OVERRUN, LineReader.TOO_LONG), true);
        if (speaksDigilent || !link.isWatched()) {
            link.send("ERROR, " + LineReader.TOO_LONG + "\r\n");
        }
    }

    boolean hasUnreadRefusal() {
        return client.refused().isUnread();
    }

    @Override
    public void close() {
        digilent.pause();
        client.leave();
    }

    private static List<String> help(String line) {
        if (line.toUpperCase(Locale.ROOT).endsWith("SCPI")) {
            return Scpi.syntax();
        }
        List<String> lines = new ArrayList<>(Digilent.help());
        lines.add("SCPI works too, such as *IDN?, MEASure:VOLTage:DC? and SYSTem:ERRor?. \"help scpi\" lists it all.");
        return lines;
    }
}
