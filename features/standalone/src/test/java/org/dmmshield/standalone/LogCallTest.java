package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.dmmshield.standalone.terminal.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogCallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        log --interval 10                      | '--interval': "10" is not a time. Give a number and a unit
        log --interval 1m                      | like 500ms, 10s, 1min
        log --interval 0s                      | It takes 1ms to
        log --interval 1,000s                  | is not a time
        log --duration 99999999999d            | '--duration': It takes 1ms to 36500d
        log --duration=-1h                     | is not a time
        log --stop-at-limit                    | needs --low or --high
        log --decimal-comma --format json      | is for --format csv
        log --output=                          | Give the name of a file
        log --output %q.csv                    | "%q" is no part of a date
        log --http-port 70000                  | 0 to 65535
        log --sim-input 4V..3V                 | as in 4.2V..2.8V/5h
        log --sim-input 4V..open/1h            | is no ramp
        log --sim-input 4V..3A/1h              | is in A
        """)
    void isRefusedWithItsCause(String call, String cause) {
        Outcome.of(call).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        500ms | PT0.5S
        10 s  | PT10S
        1MIN  | PT1M
        1,5h  | PT90M
        0.25h | PT15M
        7d    | P7D
        """)
    void timesAreReadAsTyped(String text, Duration meant) {
        assertThat(Times.parse(text)).isEqualTo(meant);
    }

    @Test
    void theHelpHasTheOptionsOfReadAndTheExitCodeOfALimit() {
        Outcome help = Outcome.of("log --help");

        assertThat(help.err()).isEmpty();
        assertThat(help.out()).contains("--interval", "--total", "--sensor", "%Y-%m-%d", "3 a limit failed");
    }
}
