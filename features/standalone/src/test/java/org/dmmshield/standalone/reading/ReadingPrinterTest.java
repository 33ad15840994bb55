package org.dmmshield.standalone.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.analysis.Analysis;
import org.dmmshield.api.analysis.Window;
import org.dmmshield.standalone.output.Format;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.Test;

class ReadingPrinterTest {
    @Test
    void aStreamThatEndsInMidWindowStillHasItReported() throws Exception {
        ReadingStream five = new ReadingStream() {
            private int left = 5;

            @Override
            public Optional<Reading> next() {
                return Optional.of(
                                Reading.fault(Instant.EPOCH, "bench", Optional.empty(), Optional.empty(), "unplugged"))
                        .filter(reading -> left-- > 0);
            }

            @Override
            public void close() {}
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), out, new PrintStream(OutputStream.nullOutputStream()), Map.of());

        new ReadingPrinter(
                        Measurement.of(Scale.VoltageDC5),
                        Analysis.PLAIN.over(new Window.Count(3)),
                        false,
                        10,
                        Format.TEXT)
                .print(five, terminal);

        assertThat(out.toString(UTF_8).lines())
                .satisfiesExactly(
                        whole -> assertThat(whole).contains("3 faults"),
                        rest -> assertThat(rest).contains("2 faults"));
    }
}
