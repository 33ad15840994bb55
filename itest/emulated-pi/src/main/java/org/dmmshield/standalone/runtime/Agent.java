package org.dmmshield.standalone.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Meter;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Status;
import org.dmmshield.standalone.CapturedCommand;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/**
 * Runs in the guest, where a JVM takes long to start, and serves many cases with one: a line of standard output answers
 * each line of standard input. It is in this package so that it can start the bundles as the command line does.
 */
public final class Agent {
    private static final Measurement VOLTS = Measurement.of(Scale.VoltageDC5);
    private static final int MOST_READINGS = 4 * ReadingStream.CAPACITY;

    private final Container container;
    private final ShieldOnGpio shield;
    private final BundleUpdates updates;
    private @Nullable ReadingStream stream;

    private Agent() throws IOException {
        container = Container.start(Files.createTempDirectory("agent"));
        shield = new ShieldOnGpio(container);
        updates = new BundleUpdates(shield.context());
    }

    public static void main(String[] args) throws IOException, InterruptedException, BundleException {
        Agent agent = new Agent();
        PrintStream answers = new PrintStream(System.out, true, UTF_8);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split(" ", -1);
            String answer;
            try {
                answer = agent.answer(words[0], Arrays.copyOfRange(words, 1, words.length));
            } catch (ShieldException e) {
                answer = "refused: " + e.getMessage();
            }
            answers.println(answer.strip().replace('\n', ' '));
        }
    }

    private String answer(String request, String[] args)
            throws IOException, InterruptedException, BundleException, ShieldException {
        switch (request) {
            case "open-and-close" -> shield.openAndClose();
            case "add-shield" -> shield.add();
            case "remove-shield" -> shield.remove();
            case "stream" -> stream = container.service(Meter.class).stream(VOLTS);
            case "update" -> updates.updateAll();
            default -> {
                return report(request, args);
            }
        }
        return "done";
    }

    private String report(String request, String[] args) throws InterruptedException {
        return switch (request) {
            case "await" -> await(Status.valueOf(args[0]));
            case "processor-share" -> String.valueOf(processorShare(Integer.parseInt(args[0])));
            case "old-class-loaders" -> updates.oldClassLoaders().toString();
            case "dmm" -> CapturedCommand.run(args);
            default -> throw new IllegalArgumentException("There is no request " + request + ".");
        };
    }

    /** Follows the stream up to a reading with this status, and returns the different readings on the way. */
    private String await(Status status) throws InterruptedException {
        Set<String> seen = new LinkedHashSet<>();
        for (int i = 0; i < MOST_READINGS; i++) {
            Reading reading = next();
            seen.add(reading.status() + " "
                    + (reading.value().isPresent()
                            ? String.format(Locale.ROOT, "%.2f", reading.value().getAsDouble())
                            : reading.error().orElse("")));
            if (reading.status() == status) {
                break;
            }
        }
        return String.join("|", seen);
    }

    /** Returns the share of a core that this whole process takes for the stream's next readings, which must be good. */
    private double processorShare(int readings) throws InterruptedException {
        Duration before = processorTime();
        long start = System.nanoTime();
        for (int i = 0; i < readings; i++) {
            Reading reading = next();
            if (reading.status() != Status.OK) {
                throw new IllegalStateException("The stream gave " + reading);
            }
        }
        return (double) processorTime().minus(before).toNanos() / (double) (System.nanoTime() - start);
    }

    private Reading next() throws InterruptedException {
        if (stream == null) {
            throw new IllegalStateException("No stream was started.");
        }
        return stream.next().orElseThrow();
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
