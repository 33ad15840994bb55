package org.dmmshield.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shield that goes away and a program that is killed, on a 32-bit Java and pins whose outputs persist. */
class InterruptionsOnPi extends OnPi {
    private static final String STATE = "--state /home/pi/journals";

    InterruptionsOnPi() {
        super(Machine.LINUX_6_12_ARMHF);
    }

    @AfterEach
    void tidy() {
        pi.run("[ -z \"$agent\" ] || ask remove-shield");
        pi.gpio.setPlugged(true);
    }

    @Test
    @Order(1)
    void runsLinux612AndJavaForArmhfOnAZero2W() {
        assertThat(pi.run("uname -r")).startsWith("6.12.");
        assertThat(pi.run("which java")).contains("armhf");
        assertThat(pi.run("cat /proc/device-tree/model; echo")).contains("Zero 2 W");
    }

    @Test
    @Order(2)
    void aStreamGivesFaultsWhileUnpluggedAndThenTheRightValue() {
        startStream();

        pi.gpio.setPlugged(false);
        assertOnlyGoodReadingsAndFaults(pi.ask("await FAULT"), "FAULT ");
        pi.gpio.setPlugged(true);
        assertOnlyGoodReadingsAndFaults(pi.ask("await OK"), GOOD_READING);
    }

    @Test
    @Order(3)
    void withNoShieldAStreamMovesNoRelay() {
        pi.gpio.setPlugged(false);
        pi.ask("add-shield");
        pi.ask("stream");

        assertThat(pi.ask("await FAULT")).startsWith("FAULT ");
        assertThat(pi.gpio.takeEdges()).containsKey(Line.CLK).doesNotContainKeys(Line.RLI, Line.RLU, Line.RLD);
    }

    @ParameterizedTest
    @Order(4)
    @ValueSource(strings = {"owner-words", "verify", "import /tmp/one.csv"})
    void withNoShieldACalibrationCommandSaysSo(String command) {
        pi.run("printf '%s\\n' index,scale,mult,add,serial " + UserBlock.of(pi).csv(Scale.VoltageDC5, 0, 0)
                + " >/tmp/one.csv");
        pi.gpio.setPlugged(false);

        assertThat(pi.ask("dmm calibration " + command + " --shield gpio"))
                .startsWith("exit 1: ")
                .contains("answer")
                .doesNotContain("--force", "damaged");
    }

    @Test
    @Order(5)
    void aRelayStaysPulledAfterAKillUntilThePinsAreOpenedAgain() {
        startStream();

        pi.run("kill_agent");
        assertThat(pi.gpio.activeLines()).contains(Line.RLU);

        assertThat(pi.ask("open-and-close")).isEqualTo("done");
        assertThat(pi.gpio.activeLines()).isEmpty();
    }

    @Test
    @Order(6)
    void aSaveThatIsKilledIsFinishedByTheNextStart() {
        UserBlock before = UserBlock.of(pi);
        String everyScale = Arrays.stream(Scale.values())
                .map(scale -> before.csv(scale, 0.01f, 0))
                .collect(Collectors.joining(" "));
        pi.run("printf '%s\\n' index,scale,mult,add,serial " + everyScale + " >/tmp/all.csv");
        pi.gpio.afterWordWrites(3, pi::pressEnter);

        pi.run("start_agent; echo dmm calibration import /tmp/all.csv --shield gpio " + STATE
                + " >&3; read -r _; kill_agent");

        assertThat(UserBlock.of(pi).isValid())
                .as("a half-written block is valid")
                .isFalse();
        assertReads(VOLTS + 0.01 * VOLTS / (1 + before.mult(Scale.VoltageDC5)), STATE);
        UserBlock after = UserBlock.of(pi);
        assertThat(after.isValid()).isTrue();
        assertThat(Scale.values())
                .allSatisfy(scale -> assertThat(after.mult(scale)).isEqualTo(before.mult(scale) + 0.01f));
        assertThat(pi.board.writesEnabled()).isFalse();
    }

    private static void assertOnlyGoodReadingsAndFaults(String readings, String last) {
        String[] seen = readings.split("\\|");
        assertThat(seen).allMatch(reading -> reading.equals(GOOD_READING) || reading.startsWith("FAULT "));
        assertThat(seen[seen.length - 1]).startsWith(last);
    }
}
