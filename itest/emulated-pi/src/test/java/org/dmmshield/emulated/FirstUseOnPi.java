package org.dmmshield.emulated;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.emulated.Console.Outcome;
import org.junit.jupiter.api.Test;

/** What an owner does first, with the unchanged jar on Debian 12. This is the boot of {@code .ci/run}. */
class FirstUseOnPi extends OnPi {
    FirstUseOnPi() {
        super(Machine.LINUX_6_1);
    }

    @Test
    void runsLinux61AndJava17ForArm64() {
        assertThat(pi.run("uname -r")).startsWith("6.1.");
        assertThat(pi.run("which java")).contains("17.0-openjdk-arm64");
    }

    @Test
    void aSavedCalibrationReachesTheChipAndTheNextReading() {
        UserBlock before = UserBlock.of(pi);
        pi.run("printf '%s\\n' index,scale,mult,add,serial " + before.csv(Scale.VoltageDC5, 0, 0.02f) + " >new.csv");

        assertThat(pi.run("dmm calibration import new.csv")).contains("Saved 1 scale");

        UserBlock after = UserBlock.of(pi);
        assertThat(after.isValid()).isTrue();
        assertThat(after.add(Scale.VoltageDC5)).isEqualTo(before.add(Scale.VoltageDC5) + 0.02f);
        assertThat(pi.board.writesEnabled()).isFalse();
        assertReads(VOLTS + 0.02, "");
    }

    @Test
    void theCheckFindsTheBoardSound() {
        byte[] image = pi.board.eepromImage();

        Outcome check = pi.attempt("dmm check --format json", this::followInstruction);

        JsonObject report = json(check.output());
        assertThat(report.get("verdict").getAsString()).as(check.output()).isEqualTo("SOUND");
        assertThat(report.get("simulated").getAsBoolean()).isFalse();
        assertThat(check.exit()).isZero();
        assertThat(pi.board.eepromImage()).isEqualTo(image);
        assertThat(pi.gpio.activeLines()).isEmpty();
    }

    /** Does what the check asks of a person, and declines to take a failed step again. */
    private void followInstruction(String line) {
        for (Step step : Step.values()) {
            if (step.instruction().filter(line::contains).isPresent()) {
                connectFor(step);
                pi.pressEnter();
            }
        }
        if (line.contains("[y/N]")) {
            pi.pressEnter();
        }
    }

    private void connectFor(Step step) {
        switch (step) {
            case SHORTED -> pi.board.apply(Signal.constant(Shield.DEFAULT_LEAD_RESISTANCE, Unit.OHM));
            case OPEN -> pi.board.apply(Signal.OPEN);
            case LINKED -> pi.board.linkJacks();
            case BATTERY -> pi.board.apply(Signal.constant(1.5, Unit.VOLT));
            default -> throw new AssertionError("The check has a new step for a person: " + step);
        }
    }
}
