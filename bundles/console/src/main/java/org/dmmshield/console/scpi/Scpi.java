package org.dmmshield.console.scpi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        return find(header(line)).isPresent();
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
            String command = withWholeHeader(commands.get(i));
            try {
                run(command, reply);
            } catch (CommandRefusal refusal) {
                refuse(refusal, command, commands.subList(i + 1, commands.size()), reply);
                break;
            }
        }
        reply.finish();
    }

    private void run(String command, Reply reply) throws CommandRefusal, IOException, InterruptedException {
        Statement statement = Statement.parse(command);
        CommandTable.Entry entry =
                find(statement.header()).orElseThrow(() -> new CommandRefusal(ErrorCode.UNDEFINED_HEADER, ""));
        if (Effects.adjusts(command)) {
            client.refused().requireNone();
        }
        if (!Effects.reads(command) || !client.refused().isUnread()) {
            entry.run(new Invocation(client, identity, statement.parameters(), reply));
        } else if (Statement.isQuery(command)) {
            // No further error: the one in the queue tells the cause.
            reply.answer(Double.NaN);
        } else if (Effects.initiates(command)) {
            client.instrument().acquisitions().forget(client);
        }
    }

    private void refuse(CommandRefusal refusal, String command, List<String> rest, Reply reply) {
        List<String> skipped = rest.stream().map(this::withWholeHeader).toList();
        boolean tookEffect = refusal.code() == ErrorCode.NO_DATA || refusal.code() == ErrorCode.INIT_IGNORED;
        client.report(
                refusal,
                (!tookEffect && Effects.isSetting(command)) || skipped.stream().anyMatch(Effects::isSetting));
        boolean readingAsked = skipped.stream()
                .filter(Statement::isQuery)
                .anyMatch(query -> Effects.reads(query) || Effects.measures(query));
        if (!refusal.code().isCommandError() || readingAsked) {
            // The client rightly expects these answers, and would hang without them.
            Stream.concat(Stream.of(command), skipped.stream())
                    .filter(Statement::isQuery)
                    .forEach(query -> reply.answer(Double.NaN));
        }
    }

    /**
     * Looks for a command's header beside the previous one, as SCPI demands, and then from the root, as many scripts
     * expect. An unknown one stays as it is.
     */
    private String withWholeHeader(String command) {
        if (command.startsWith("*")) {
            return command;
        }
        String header = header(command);
        boolean beside = !header.startsWith(":") && find(path + header).isPresent();
        String whole = Mnemonics.withoutSuffixOne(beside ? path + header : header);
        path = whole.substring(0, whole.lastIndexOf(':') + 1);
        return whole + command.substring(header.length());
    }

    private static String header(String command) {
        return command.split("[\\s;]", 2)[0];
    }

    private static Optional<CommandTable.Entry> find(String header) {
        return TABLE.find(header.startsWith(":") ? header.substring(1) : header);
    }
}
