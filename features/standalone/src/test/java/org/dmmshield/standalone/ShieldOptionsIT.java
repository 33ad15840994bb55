package org.dmmshield.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Bus;
import org.dmmshield.api.board.Shield;
import org.dmmshield.standalone.runtime.Session;
import org.dmmshield.standalone.shield.ShieldOptions;
import org.dmmshield.standalone.shield.SimulatedInput;
import org.dmmshield.standalone.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** What the options make of the shield, as the bundles see it. */
class ShieldOptionsIT {
    private static final class Call {
        @Mixin
        final ShieldOptions options = new ShieldOptions();
    }

    @TempDir
    Path home;

    @Test
    void aShieldThatForgetsItsMemoryKeepsNoState() {
        Path state = shield(Map.of("HOME", home.toString())).stateDirectory();

        assertThat(state.startsWith(home)).isFalse();
        assertThat(state.getParent()).doesNotExist();
    }

    @Test
    void aLastingMemoryHasItsStateWhereXdgSays() {
        String eeprom = "--sim-eeprom=" + home.resolve("board.bin");

        assertThat(shield(Map.of("HOME", home.toString(), "XDG_STATE_HOME", ""), eeprom)
                        .stateDirectory())
                .isEqualTo(home.resolve(".local/state/dmmshield"));
        assertThat(shield(Map.of("XDG_STATE_HOME", home.toString()), eeprom).stateDirectory())
                .isEqualTo(home.resolve("dmmshield"));
    }

    @Test
    void givenSettingsWin() {
        assertThat(shield(
                        Map.of(), "--state=" + home, "--name=bench", "--half-period=25", "--calibration-interval=365"))
                .isEqualTo(Shield.named("bench", home)
                        .withHalfPeriod(Duration.ofNanos(25_000))
                        .withCalibrationDays(365));
    }

    private static Shield shield(Map<String, String> environment, String... args) {
        ShieldOptions options = CommandLine.populateCommand(new Call(), args).options;
        Terminal terminal = Outcome.terminal(OutputStream.nullOutputStream(), System.err, environment);
        try (Session session = options.open(terminal, SimulatedInput.steady(Scale.VoltageDC5))) {
            return session.service(Bus.class).shield();
        }
    }
}
