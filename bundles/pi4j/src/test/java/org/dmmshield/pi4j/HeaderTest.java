package org.dmmshield.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.OpenPins;
import org.junit.jupiter.api.Test;

class HeaderTest extends OnFakeKernel {
    @Test
    void touchesNothingBeforeOpen() {
        assertThat(usual().shield().name()).isEqualTo("bench");
        assertThat(kernel.calls).hasValue(0);
        assertThat(kernel.events).isEmpty();
    }

    @Test
    void takesChipSelectsFirstAndEveryLineAtItsIdleLevel() throws Exception {
        try (OpenPins open = usual().open()) {
            assertThat(kernel.events)
                    .containsExactly(
                            "output 5 = 1, pull up",
                            "output 25 = 0, pull down",
                            "output 17 = 0, pull down",
                            "output 27 = 0, pull down",
                            "output 22 = 0, pull down",
                            "output 16 = 0, pull down",
                            "output 24 = 0, pull down",
                            "input 23, pull down");
            assertThat(chip.holders).containsEntry(16, "dmmshield CLK");
            assertThat(open.read()).isFalse();
        }
    }

    @Test
    void closeMakesAllIdleBeforeItReleasesAnyAndReleasesChipSelectsLast() throws Exception {
        OpenPins open = usual().open();
        kernel.events.clear();

        open.close();
        open.close();

        assertThat(String.join(", ", kernel.events))
                .isEqualTo("5 = 1, 25 = 0, 17 = 0, 27 = 0, 22 = 0, 16 = 0, 24 = 0, release 23, release 24, "
                        + "release 16, release 22, release 27, release 17, release 25, release 5");
        assertThatThrownBy(open::read).isInstanceOf(ShieldException.class).hasMessageContaining("closed");
        assertThatThrownBy(() -> open.write(Line.CLK, true)).isInstanceOf(ShieldException.class);
    }

    @Test
    void aLineThatFailsAtCloseDoesNotKeepTheOthersFromIdle() throws Exception {
        OpenPins open = usual().open();
        kernel.events.clear();
        kernel.failAt("5 =");

        open.close();

        assertThat(kernel.events).contains("25 = 0", "17 = 0", "release 5");
        assertThat(log.problems()).singleElement().asString().contains("\"bench\"", "[CS_DMM]");
    }

    @Test
    void failedCallsNameThePin() throws Exception {
        try (OpenPins open = usual().open()) {
            kernel.failAt("");
            assertThatThrownBy(() -> open.write(Line.CLK, true))
                    .isInstanceOf(ShieldException.class)
                    .hasMessageStartingWith("GPIO 16 (CLK) could not be written (Input/output error)");
            assertThatThrownBy(open::read)
                    .isInstanceOf(ShieldException.class)
                    .hasMessageStartingWith("GPIO 23 (DO) could not be read (Input/output error)");
            kernel.recover();
        }
    }

    @Test
    void aChipWithoutPullResistorsStillStartsIdle() throws Exception {
        chip.refusesPulls = true;
        usual().open().close();
        assertThat(kernel.events).startsWith("output 5 = 1", "output 25 = 0").contains("input 23");
    }

    @Test
    void refusesToDriveTheInput() throws Exception {
        try (OpenPins open = usual().open()) {
            assertThatThrownBy(() -> open.write(Line.DO, true)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void oneShieldComesAndGoesWithoutTouchingAnother() throws Exception {
        OpenPins first = usual().open();
        OpenPins second = other().open();
        assertThat(kernel.descriptors).hasSize(16);
        kernel.events.clear();

        first.close();
        usual().open().close();

        assertThat(kernel.events).noneMatch(event -> event.matches("(\\w+ )?([6-9]|1[0-3])\\b.*"));
        second.write(Line.CLK, true);
        assertThat(kernel.events).last().isEqualTo("13 = 1");
        second.close();
        assertThat(log.problems()).isEmpty();
    }

    @Test
    void aSecondCloseLeavesTheNextHolderAlone() throws Exception {
        OpenPins old = usual().open();
        old.close();
        try (OpenPins next = usual().open()) {
            old.close();
            next.write(Line.CLK, true);
            assertThat(chip.holders).hasSize(8);
        }
    }

    @Test
    void startsNoThread() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (OpenPins open = usual().open()) {
            open.read();
            assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
        }
    }
}
