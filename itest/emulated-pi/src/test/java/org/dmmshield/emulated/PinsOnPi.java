package org.dmmshield.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.dmmshield.api.board.Line;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Finding, taking and giving back pins, on Debian's newest kernel. */
class PinsOnPi extends OnPi {
    private static final int UPDATES = 10;

    PinsOnPi() {
        super(Machine.NEWEST_LINUX);
    }

    @AfterEach
    void tidy() {
        pi.run("[ -z \"$agent\" ] || ask remove-shield");
    }

    @Test
    void runsLinux7OrLaterAndJava21() {
        assertThat(Integer.parseInt(pi.run("uname -r | cut -d. -f1"))).isGreaterThanOrEqualTo(7);
        assertThat(pi.run("which java")).contains("21.0-openjdk-arm64");
    }

    @Test
    void takingAndGivingBackThePinsMovesNone() {
        assertThat(pi.ask("open-and-close")).isEqualTo("done");
        assertThat(pi.gpio.takeEdges()).isEmpty();
    }

    @Test
    void readsWithPinsByChipByLabelByNameAndByNumber() {
        String answer = pi.ask("dmm read --shield gpio --pin-clk gpiochip0:16 --pin-do pinctrl-bcm2835:23"
                + " --pin-di GPIO24 --pin-rlu 27");

        assertThat(answer).matches("exit 0: 3\\.(299|300)\\d* V .*");
    }

    @Test
    void aHeldPinIsRefusedWithItsHoldersName() {
        pi.run("gpioset --consumer irrigation GPIO22=0 & holder=$!; sleep 1");
        String answer = pi.ask("open-and-close");
        pi.run("kill $holder; sleep 1");

        assertThat(answer).startsWith("refused: ").contains("22", "irrigation");
        assertThat(pi.gpio.takeEdges()).isEmpty();
        assertThat(pi.ask("open-and-close")).isEqualTo("done");
    }

    @Test
    void aSecondShieldOnTheSamePinsIsToldWhoHasThem() {
        startStream();

        assertThat(pi.ask("dmm read --shield gpio"))
                .startsWith("exit 1: ")
                .contains("in use by \"dmmshield RLI\"")
                .doesNotContainIgnoringCase("upgrade");
        assertThat(pi.ask("await OK")).isEqualTo(GOOD_READING);
    }

    @Test
    void withoutPermissionTheUserIsToldTheReasonAndTheGroup() {
        pi.run("echo dialout:x:20: >>/etc/group; chgrp dialout /dev/gpiochip*");
        String answer = pi.ask("open-and-close");
        pi.run("chgrp gpio /dev/gpiochip*");

        assertThat(answer).startsWith("refused: ").contains("/dev/gpiochip0", "Permission denied", "group dialout");
    }

    @Test
    void aChipUnderAnotherNumberIsFoundBehindADanglingLink() {
        pi.run("mv /dev/gpiochip0 /dev/gpiochip4 && ln -s nothing /dev/gpiochip0");
        String answer = pi.ask("open-and-close");
        pi.run("mv /dev/gpiochip4 /dev/gpiochip0");

        assertThat(answer).isEqualTo("done");
    }

    @Test
    void aDanglingLinkAloneIsNotBlamedOnPermissions() {
        pi.run("mkdir /dev/hidden && mv /dev/gpiochip* /dev/hidden && ln -s nothing /dev/gpiochip0");
        String answer = pi.ask("open-and-close");
        pi.run("mv /dev/hidden/* /dev");

        assertThat(answer).startsWith("refused: ").contains("/dev/gpiochip0").doesNotContain("group");
    }

    @Test
    void aHiddenDeviceTreeDoesNotMatter() {
        pi.run("mount -t tmpfs none /sys/firmware");
        String answer = pi.ask("open-and-close");
        pi.run("umount /sys/firmware");

        assertThat(answer).isEqualTo("done");
    }

    @Test
    void takingTheSerialPortsPinGivesAWarning() {
        assertThat(pi.ask("dmm read --shield gpio --pin-rld 14"))
                .startsWith("exit 0: ")
                .contains("GPIO 14", "peripheral", "serial");
    }

    @Test
    void aTemporaryFolderMountedNoexecGetsTheCure() {
        pi.run("ask open-and-close; mount -t tmpfs -o noexec,mode=1777 none /tmp");
        String answer = pi.ask("dmm read --shield gpio");
        pi.run("umount -l /tmp");

        assertThat(answer).startsWith("exit 1: ").contains("noexec", "-Djava.io.tmpdir");
    }

    @Test
    void tenUpdatesUnderAStreamLeakNothingAndMoveNoOtherRelay() {
        startStream();
        List<String> descriptors = List.of();
        for (int update = 1; update <= UPDATES; update++) {
            pi.gpio.takeEdges();
            pi.ask("update");
            startStream();

            Map<Line, Long> edges = pi.gpio.takeEdges();
            assertThat(edges).doesNotContainKeys(Line.RLI, Line.RLD);
            assertThat(edges.get(Line.RLU)).as("one release and one pull").isEqualTo(2);
            if (update == 1) {
                descriptors = descriptors();
            }
        }

        assertThat(descriptors()).hasSameSizeAs(descriptors);
        pi.ask("remove-shield");
        assertThat(descriptors()).noneMatch(target -> target.contains("gpio"));
        assertThat(pi.ask("old-class-loaders")).isEqualTo("[]");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aKillReleasesTheRelaysWhereOutputsDoNotPersist() {
        startStream();
        assertThat(pi.gpio.activeLines()).contains(Line.RLU);

        pi.run("kill_agent");

        assertThat(pi.gpio.activeLines()).isEmpty();
    }

    private List<String> descriptors() {
        return pi.run("for fd in /proc/$agent/fd/*; do readlink $fd; done")
                .lines()
                .toList();
    }
}
