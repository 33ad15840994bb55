package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.dmmshield.console.instrument.Client;
import org.dmmshield.console.instrument.CommandRefusal;
import org.dmmshield.console.instrument.ErrorCode;
import org.dmmshield.console.instrument.Link;

/** Runs lines of SCPI for one client. */
public final class Scpi {
    private static final CommandTable TABLE = new CommandTable();

    static {
        CommonCommands.addTo(TABLE);
        MeasuringCommands.addTo(TABLE);
        ReadingCommands.addTo(TABLE);
        TriggerCommands.addTo(TABLE);
        SenseCommands.addTo(TABLE);
        SensorCommands.addTo(TABLE);
        TemperatureCommands.addTo(TABLE);
        InertCommands.addTo(TABLE);
        CalculateCommands.addTo(TABLE);
        CalibrationCommands.addTo(TABLE);
        SimulateCommands.addTo(TABLE);
    }

    private final Client client;
    private final Link link;
    private final Identity identity;

    /** Where the previous header of the line ended, such as {@code CALC:LIM:}. */
    private String path = "";

    public Scpi(Client client, Link link, Identity identity) {
        this.client = client;
        this.link = link;
        this.identity = identity;
    }

    /** Returns the syntax of every command. */
    public static List<String> syntax() {
        return TABLE.syntax();
    }

    /** Returns whether a line begins with one of the commands. */
    public static boolean knows(String line) {
        return TABLE.find(line.replaceFirst("^:", "").split("[\\s;]", 2)[0]).isPresent();
    }

    /** Runs a line up to its first error: what follows may count on the command that failed. */
    public void execute(String line) throws IOException, InterruptedException {
        Reply reply = new Reply(link);
        List<String> commands = Statement.split(line);
        path = "";
        long touchedAt = System.nanoTime();
        for (int i = 0; i < commands.size(); i++) {
            if (System.nanoTime() - touchedAt > Invocation.TOUCH_INTERVAL.toNanos()) {
                reply.keepInTouch();
                touchedAt = System.nanoTime();
            }
            try {
                Statement statement = Statement.parse(commands.get(i));
                find(statement.header()).run(new Invocation(client, identity, statement.parameters(), reply));
            } catch (CommandRefusal refusal) {
                client.report(refusal);
                if (!refusal.code().isCommandError()) {
                    // The client rightly expects these answers, and would hang without them.
                    commands.stream().skip(i).filter(Statement::isQuery).forEach(query -> reply.answer(Double.NaN));
                }
                break;
            }
        }
        reply.finish();
    }

    /** Looks beside the previous header, as SCPI demands, and then from the root, as many scripts expect. */
    private CommandTable.Entry find(String header) throws CommandRefusal {
        for (String whole : header.startsWith(":") ? List.of(header.substring(1)) : List.of(path + header, header)) {
            Optional<CommandTable.Entry> entry = TABLE.find(whole);
            if (entry.isPresent()) {
                path = whole.startsWith("*") ? path : whole.substring(0, whole.lastIndexOf(':') + 1);
                return entry.get();
            }
        }
        throw new CommandRefusal(ErrorCode.UNDEFINED_HEADER, "");
    }
}
