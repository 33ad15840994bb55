package org.dmmshield.standalone.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.reading.ReadingPrinter;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.Test;

class LoggingTest {
    private static final Measurement AMPERES = Measurement.of(Scale.CurrentDC5);

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), new PrintStream(err), Map.of());
    private final List<String> rows = new ArrayList<>();

    @Test
    void aTerminalShowsProgressAndThenHowTheLogEnded() throws InterruptedException {
        Logging logging = faults(Analysis.PLAIN, new ProgressLine(terminal, true));
        logging.showProgress();
        logging.close();
        logging.showProgress();

        assertThat(err.toString(UTF_8))
                .contains("0:01:30 of 2d 2:00:00  2 rows  FAULT")
                .endsWith("\r\u001b[KThe log ended after 0:01:30 and 2 rows.\n");
    }

    @Test
    void elsewhereThereAreOnlyRowsEachWithItsLocalTime() throws InterruptedException {
        Logging logging = faults(Analysis.PLAIN, ProgressLine.on(terminal));
        logging.showProgress();
        logging.close();

        assertThat(err.size()).isZero();
        assertThat(rows).first().isEqualTo("1970-01-01T05:30:00.000+05:30  FAULT  [bench]  No answer.");
        assertThat(logging.exitCode()).isOne();
    }

    @Test
    void timeThatATotalLacksIsTold() throws InterruptedException {
        faults(Analysis.PLAIN.totalling(AMPERES), ProgressLine.on(terminal)).close();

        assertThat(err.toString(UTF_8)).endsWith("The total is 0 Ah. It leaves out 90.0 s without a value.\n");
    }

    private Logging faults(Analysis analysis, ProgressLine progress) throws InterruptedException {
        Plan plan = new Plan(
                new ReadingPrinter(AMPERES, analysis, false, Long.MAX_VALUE, Format.TEXT),
                Duration.ofMinutes(1),
                Optional.of(Duration.ofHours(50)),
                false);
        Logging logging = new Logging(
                plan, new TextForm(), (time, row) -> rows.add(row), ZoneId.of("Asia/Kolkata"), terminal, progress);
        Iterator<Integer> seconds = List.of(0, 30, 60, 90).iterator();
        logging.run(new ReadingStream() {
            @Override
            public Optional<Reading> next() {
                return Optional.of(seconds)
                        .filter(Iterator::hasNext)
                        .map(left -> Instant.ofEpochSecond(left.next()))
                        .map(time -> Reading.fault(time, "bench", Optional.empty(), Optional.empty(), "No answer."));
            }

            @Override
            public void close() {}
        });
        return logging;
    }
}
