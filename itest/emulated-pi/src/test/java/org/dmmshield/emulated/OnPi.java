package org.dmmshield.emulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.dmmshield.api.Unit;
import org.dmmshield.api.simulation.Signal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One boot for all the cases of a class. Each begins with 3.3 V on the probes, and must keep the chips' rules. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class OnPi {
    static final double VOLTS = 3.3;
    static final String GOOD_READING = "OK 3.30";

    @AutoClose
    Pi pi;

    private final Machine machine;
    private long violationsBefore;

    OnPi(Machine machine) {
        this.machine = machine;
    }

    @BeforeAll
    void boot(@TempDir Path scratch) throws Exception {
        pi = new Pi(machine, scratch, Path.of("target", getClass().getSimpleName() + ".log"));
    }

    @BeforeEach
    void connectTheProbes() {
        pi.board.apply(Signal.constant(VOLTS, Unit.VOLT));
        pi.gpio.takeEdges();
        violationsBefore = pi.board.counters().violations();
    }

    @AfterEach
    void noViolationAndNoGlitch() {
        assertThat(pi.gpio.takeGlitches()).isEmpty();
        assertThat(pi.board.counters().violations())
                .as("violations: %s", pi.board.violations())
                .isEqualTo(violationsBefore);
    }

    /** Takes a reading with the jar, in a JVM of its own. */
    void assertReads(double volts, String options) {
        JsonObject reading = json(pi.run("dmm read --scale VoltageDC5 --format json " + options));

        assertThat(reading.get("status").getAsString()).isEqualTo("OK");
        assertThat(reading.get("calibration").getAsString()).isEqualTo("USER");
        assertThat(reading.get("value").getAsDouble()).isCloseTo(volts, within(0.002));
        assertThat(pi.gpio.activeLines()).isEmpty();
    }

    /** Has the agent stream readings, up to the first good one. */
    void startStream() {
        pi.ask("add-shield");
        pi.ask("stream");
        assertThat(pi.ask("await OK")).isEqualTo(GOOD_READING);
    }

    static JsonObject json(String output) {
        return output.lines()
                .filter(line -> line.startsWith("{"))
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no JSON in:\n" + output));
    }
}
