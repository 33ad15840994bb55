package org.dmmshield.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What published drivers send, and what they need to hear, on the simulator. A line of a script is a command, which
 * must get no answer, or {@code query => answer}. An answer is exact text, or {@code N x VALUE} for N readings.
 */
class ClientExchangesTest extends OnRig {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pymeasure",
                "qcodes-34401a",
                "qcodes-34461a",
                "instrumentkit",
                "python-ivi",
                "python-equipment-drivers",
                "testgear"
            })
    void everyQueryIsAnsweredAndNoErrorIsQueued(String client) throws IOException {
        List<String> script = script(client);
        assertThat(script).hasSizeGreaterThan(10);

        for (String line : script) {
            String[] parts = line.split(" => ");
            String answer = rig.raw(parts[0]);

            assertThat(rig.errors()).as(line).isEmpty();
            if (parts.length == 1) {
                assertThat(answer).as(line).isEmpty();
            } else if (parts[1].contains(" x ")) {
                assertReadings(line, answer, parts[1].split(" x "));
            } else {
                assertThat(answer).as(line).isEqualTo(parts[1] + "\n");
            }
        }
    }

    private static void assertReadings(String line, String answer, String[] countAndValue) {
        assertThat(answer.strip().split(","))
                .as(line)
                .hasSize(Integer.parseInt(countAndValue[0]))
                .allSatisfy(value -> assertThat(Double.parseDouble(value))
                        .isCloseTo(Double.parseDouble(countAndValue[1]), withinPercentage(0.5)));
    }

    private static List<String> script(String client) throws IOException {
        try (InputStream in = ClientExchangesTest.class.getResourceAsStream("/clients/" + client + ".txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }
}
