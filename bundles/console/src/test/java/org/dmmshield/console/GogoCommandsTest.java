package org.dmmshield.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GogoCommandsTest {
    @TempDir
    Path state;

    private Rig rig;
    private GogoCommands gogo;

    @BeforeEach
    void start() {
        rig = new Rig(state);
        gogo = new GogoCommands(rig.shields, rig.consoles);
    }

    @AfterEach
    void stop() {
        gogo.close();
        rig.close();
    }

    @Test
    void listsAndReads() throws InterruptedException {
        rig.ask("SIM:INP 4.7KOHM");

        assertThat(gogo.shields()).isEqualTo("bench");
        assertThat(gogo.read("bench", "resistance5k"))
                .matches("4\\.(69|70)\\d{3} kOhm  OK  Resistance5k  calibration USER");
        assertThat(gogo.read("bench", "Resistance50")).startsWith("OVERLOAD");
    }

    @Test
    void aCalibrationNeedsNoCodeAndSpansCommands() throws Exception {
        gogo.send("bench", "DMMConfig", "VoltageAC5");
        gogo.send("bench", "SIM:INP 0;:CAL:ZERO;:SIM:INP 4");

        assertThat(gogo.send("bench", "DMMCalibP", "4", "V")).contains("Coeff: ");
    }

    @Test
    void repeatedMeasuringGivesOneValue() throws Exception {
        assertThat(gogo.send("bench", "DMMMeasureRep")).containsOnlyOnce("Value: ");
        assertThat(Rig.runs("repeater")).isFalse();
    }

    @Test
    void mistakesAreExplained() throws Exception {
        assertThat(gogo.send("bench", "*OPC?;NONSENSE")).isEqualTo("1\n-113,\"Undefined header\"");
        assertThat(gogo.send("desk", "*IDN?")).startsWith("No shield is named \"desk\"");
        assertThat(gogo.send("bench")).startsWith("Usage");
        assertThat(gogo.read()).startsWith("Usage");
        assertThat(gogo.read("bench", "Volts")).contains("is not a scale");
        assertThat(gogo.read("desk", "Diode")).startsWith("FAULT  No shield");
    }
}
