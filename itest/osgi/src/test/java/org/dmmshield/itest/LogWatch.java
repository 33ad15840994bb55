package org.dmmshield.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/**
 * Collects warnings and errors: those of slf4j and uncaught exceptions, which go to standard error, and those of the
 * framework and Declarative Services, which go to the Log Service.
 */
final class LogWatch implements AutoCloseable {
    private static final Pattern CHATTER = Pattern.compile("\\[.*?] (INFO|DEBUG) .*");

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final LogReaderService logService = Registry.await(LogReaderService.class);
    private final LogListener listener = LogWatch::print;
    private final List<String> expected = new CopyOnWriteArrayList<>();

    LogWatch() {
        // Whether a stream in real time loses a conversion depends on what else the machine is doing.
        excuse("which the host did not fetch in time");
        // So does whether an update outlasts the patience of a shield's users.
        excuse("No shield is named");
        System.setErr(new PrintStream(printed, true, UTF_8));
        logService.addLogListener(listener);
    }

    /** Waits for a problem that says this, and excuses all that do. */
    void expect(String text) {
        excuse(text);
        Wait.until(() -> assertThat(problems()).anyMatch(line -> line.contains(text)));
    }

    /** Excuses the problems that say this, if there are any. */
    void excuse(String text) {
        expected.add(text);
    }

    List<String> unexpected() {
        return problems().stream()
                .filter(line -> expected.stream().noneMatch(line::contains))
                .toList();
    }

    @Override
    public void close() {
        logService.removeLogListener(listener);
        System.setErr(standardError);
        standardError.print(printed.toString(UTF_8));
    }

    private List<String> problems() {
        return printed.toString(UTF_8)
                .lines()
                .filter(CHATTER.asMatchPredicate().negate())
                .toList();
    }

    private static void print(LogEntry entry) {
        if (entry.getLogLevel() == LogLevel.ERROR || entry.getLogLevel() == LogLevel.WARN) {
            System.err.println(entry.getLogLevel() + " " + entry.getBundle() + " - " + entry.getMessage());
            if (entry.getException() != null) {
                entry.getException().printStackTrace();
            }
        }
    }
}
