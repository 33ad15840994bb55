package org.dmmshield.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to stick one signal wire, swap two, or lose 5 V. */
class WiringFaultsTest {
    private static final Set<Wire> RELAYS = EnumSet.of(Wire.RLI, Wire.RLU, Wire.RLD);

    @TempDir
    Path state;

    static Stream<Fault> faults() {
        List<Fault> faults = new ArrayList<>(List.of(new Fault.No5V(false), new Fault.No5V(true)));
        for (Line line : Line.values()) {
            faults.add(new Fault.Stuck(line, false));
            faults.add(new Fault.Stuck(line, true));
            Stream.of(Line.values())
                    .filter(other -> other.compareTo(line) > 0)
                    .forEach(other -> faults.add(new Fault.Swap(line, other)));
        }
        return faults.stream();
    }

    static Stream<Fault> busFaults() {
        return faults().filter(fault -> !RELAYS.containsAll(wires(fault)));
    }

    @Test
    void thereAre46() {
        assertThat(faults()).hasSize(46).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void theCheckFailsAndNamesTheWire(Fault fault) throws Exception {
        for (boolean floatsHigh : new boolean[] {true, false}) {
            try (Rig rig = new Rig(state)) {
                rig.board.setFloatingDataHigh(floatsHigh);
                rig.board.inject(fault);

                CheckReport report = rig.check();

                boolean silent = Rig.result(report, Step.CHIPS).finding().startsWith("The shield does not answer");
                assertThat(report.verdict()).as(report.text()).isEqualTo(Verdict.FAULTY);
                assertThat(report.suspects())
                        .as(report.text())
                        .containsAnyElementsOf(wires(fault))
                        .hasSizeLessThanOrEqualTo(silent ? 5 : 3);
                if (RELAYS.containsAll(wires(fault))) {
                    assertThat(report.suspects()).containsExactlyInAnyOrderElementsOf(wires(fault));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("busFaults")
    void theSelfTestNamesABusWireWithoutMovingARelay(Fault fault) throws Exception {
        StringBuilder sent = new StringBuilder();
        try (Rig rig = new Rig(
                Shield.named("sim", state),
                SimulatedBoard.newImage("SIM000000007"),
                pins -> new TappedPins(pins, 0, sent))) {
            rig.board.inject(fault);
            rig.board.inject(new Fault.Noise(1e-4));

            CheckReport report = rig.checker.selfTest();

            assertThat(report.suspects()).as(report.text()).containsAnyElementsOf(wires(fault));
            if (wires(fault).stream().noneMatch(RELAYS::contains)) {
                assertThat(rig.board.counters().relayOperations()).isZero();
            }
            if (report.serial().isEmpty()) {
                assertThat(sent).as("no EWEN, wherever the EEPROM starts").doesNotContain("10011");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("busFaults")
    void aFaultOfTheMeterNamesTheWire(Fault fault) throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.inject(fault);

            String error = rig.meter.read(Scale.VoltageDC5).error().orElseThrow();

            assertThat(error).contains("does not answer");
            List<String> named =
                    List.of(error.replaceFirst(".*wire: (.*)\\.", "$1").split(", "));
            assertThat(named)
                    .as(error)
                    .containsAnyElementsOf(
                            wires(fault).stream().map(Wire::toString).toList())
                    .hasSizeLessThanOrEqualTo(5);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void without5VTheMeterDoesNotBlameDo(boolean restsHigh) throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.inject(new Fault.No5V(restsHigh));

            assertThat(rig.meter.read(Scale.VoltageDC5).error().orElseThrow()).endsWith("wire: 5V, CS_DMM.");
        }
    }

    @Test
    void aFloatingChipSelectIsNamedAndDoesNoHarmAtAnyPhaseOfTheHum() throws Exception {
        for (int phase = 0; phase < 40; phase++) {
            try (Rig rig = new Rig(state)) {
                rig.board.floatEepromSelect();
                rig.board.pins().timeline().sleep(phase * 503_000L);

                assertThat(rig.check().suspects()).contains(Wire.CS_EEPROM);
            }
        }
    }

    @Test
    void aMeterThatRetriesForTenMinutesWithAFloatingChipSelectDoesNoHarm() throws Exception {
        for (int phase = 0; phase < 10; phase++) {
            try (Rig rig = new Rig(state);
                    ReadingStream stream = rig.meter.stream(Measurement.of(Scale.VoltageDC5))) {
                rig.board.floatEepromSelect();
                rig.bus.timeline().sleep(phase * 2_003_000L);

                while (rig.bus.timeline().nanos() < 600e9) {
                    assertThat(stream.next().orElseThrow().error().orElseThrow())
                            .contains("CS_EEPROM");
                }
            }
        }
    }

    private static Set<Wire> wires(Fault fault) {
        if (fault instanceof Fault.Stuck stuck) {
            return Set.of(Wire.of(stuck.line()));
        }
        return fault instanceof Fault.Swap swap ? Set.of(Wire.of(swap.one()), Wire.of(swap.other())) : Set.of(Wire.V5);
    }
}
