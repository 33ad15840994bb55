package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    @ParameterizedTest
    @CsvSource({"--help, dmmshield [COMMAND]", "read --help, dmmshield read [OPTIONS]"})
    void everyCommandListsItsOptionsAndTheScales(String call, String synopsis) {
        Outcome help = Outcome.of(call);

        assertThat(help.exitCode()).isZero();
        assertThat(help.err()).isEmpty();
        assertThat(help.out()).contains(synopsis, "--sim-input", "--pin-clk", "CurrentAC500u");
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Outcome.of("--version").out()).matches("dmmshield \\d+\\.\\d+\\.\\d+\\S*\n");
    }
}
