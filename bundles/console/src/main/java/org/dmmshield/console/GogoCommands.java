package org.dmmshield.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Range;
import org.dmmshield.api.Reading;
import org.dmmshield.api.Scale;
import org.dmmshield.api.calibration.Caller;
import org.dmmshield.console.instrument.Ascii;
import org.dmmshield.console.instrument.ConsoleShields;
import org.dmmshield.console.instrument.Link;
import org.dmmshield.support.Display;
import org.dmmshield.support.Follower;
import org.dmmshield.support.Texts;

/** The {@code dmm:} commands of the Gogo shell, which finds them by reflection and prints what they return. */
public final class GogoCommands {
    static final Map<String, Object> PROPERTIES =
            Map.of("osgi.command.scope", "dmm", "osgi.command.function", new String[] {"shields", "read", "send"});

    /** It lasts from one command to the next, as a calibration needs. */
    private record Dialogue(Conversation conversation, BlockingQueue<String> output, BlockingQueue<String> errors) {}

    private final ConsoleShields shields;
    private final ShieldConsoles consoles;
    private final Map<String, Dialogue> dialogues = new ConcurrentHashMap<>();

    GogoCommands(ConsoleShields shields, ShieldConsoles consoles) {
        this.shields = shields;
        this.consoles = consoles;
    }

    public String shields() {
        return shields.names().isEmpty()
                ? "There is no shield. Add one under Services."
                : String.join("\n", shields.names());
    }

    /** Takes one reading, and leaves the console's settings alone. */
    public String read(String... words) throws InterruptedException {
        if (words.length != 2) {
            return "Usage: dmm:read SHIELD SCALE";
        }
        Range range;
        try {
            range = Range.parse(words[1]);
        } catch (IllegalArgumentException e) {
            return Texts.oneLine(String.valueOf(e.getMessage()));
        }
        try (Follower follower = shields.follow(words[0], Measurement.of(range))) {
            return Ascii.of(describe(follower.read()));
        }
    }

    /** Runs one line of either language. */
    public String send(String... words) throws IOException, InterruptedException {
        if (words.length < 2) {
            return "Usage: dmm:send SHIELD 'COMMAND'. Try: dmm:send SHIELD help";
        }
        if (!shields.names().contains(words[0])) {
            return "No shield is named " + Texts.quote(words[0]) + ". dmm:shields lists them.";
        }
        String line =
                String.join(" ", Arrays.asList(words).subList(1, words.length)).strip();
        if (line.length() > LineReader.LONGEST) {
            return "ERROR, " + LineReader.TOO_LONG;
        }
        Dialogue dialogue = dialogues.computeIfAbsent(words[0], this::open);
        List<String> output = new ArrayList<>();
        synchronized (dialogue) {
            try {
                dialogue.conversation().execute(line);
            } finally {
                dialogue.output().drainTo(output);
                dialogue.errors().drainTo(output);
            }
        }
        return String.join("", output).replace("\r", "").strip();
    }

    void close() {
        dialogues.values().forEach(dialogue -> dialogue.conversation().close());
    }

    private Dialogue open(String shield) {
        BlockingQueue<String> output = new LinkedBlockingQueue<>();
        BlockingQueue<String> errors = new LinkedBlockingQueue<>();
        // The shell tells a command nothing of its user.
        Link link = new LocalLink(output::add, Caller.via("Gogo"));
        return new Dialogue(consoles.trusted(shield, link, error -> errors.add(error + "\n")), output, errors);
    }

    private static String describe(Reading reading) {
        if (reading.error().isPresent()) {
            return "FAULT  " + reading.error().get();
        }
        Scale scale = reading.scale().orElseThrow();
        String value =
                reading.value().isPresent() ? Display.value(reading.value().getAsDouble(), scale) + "  " : "";
        return value + reading.status() + "  " + scale + "  calibration "
                + reading.calibration().orElseThrow();
    }
}
