package org.dmmshield.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.ShieldException;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Line;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.board.Wire;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.Checker;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult;
import org.dmmshield.api.check.StepResult.Outcome;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How a run deals with its operator, and with the meter's other users. */
class CheckRunTest {
    private static final Signal CIRCUIT = Signal.constant(3.3, Unit.VOLT);

    @TempDir
    Path state;

    private Rig rig;

    @BeforeEach
    void open() {
        rig = new Rig(state);
        rig.board.apply(CIRCUIT);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void theEepromIsBackedUpBeforeAnyOtherStep() throws Exception {
        CheckRun run = rig.checker.start();
        assertThat(rig.board.counters().clocks()).isZero();

        rig.follow(run, Step.BATTERY);

        assertThat(run.report().steps())
                .extracting(StepResult::step)
                .containsExactly(Step.BACKUP, Step.CHIPS, Step.BATTERY);
        try (Stream<Path> files = Files.walk(state)) {
            assertThat(files.filter(file -> file.endsWith("backup.txt"))
                            .findFirst()
                            .orElseThrow())
                    .content()
                    .contains(HexFormat.of().formatHex(rig.board.eepromImage()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyStepCanBeSkipped(Step skipped) throws Exception {
        CheckRun run = rig.checker.start();
        assertThat(run.skip(skipped).outcome()).isEqualTo(Outcome.SKIPPED);
        while (run.next().isPresent()) {
            assertThat(rig.follow(run, run.next().get()).outcome()).isEqualTo(Outcome.PASSED);
        }

        assertThat(run.report().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(run.report().steps()).hasSize(Step.values().length);
        assertThat(run.report().unchecked().contains(Wire.RLU)).isEqualTo(skipped == Step.BATTERY);
        assertThat(run.report().unchecked().contains(Wire.RLI)).isEqualTo(skipped == Step.LINKED);
    }

    @Test
    void aFunctionThatIsNotAllowedIsNeverSet() throws Exception {
        Shield voltsOnly = Shield.named("sim", state).withFunctions(Set.of(MeterFunction.VoltageDC));
        try (Rig volts = new Rig(voltsOnly, SimulatedBoard.newImage("SIM000000002"));
                CheckRun run = volts.checker.start()) {
            for (Step step : Step.values()) {
                volts.follow(run, step);
            }

            CheckReport report = run.report();
            assertThat(report.summary()).endsWith("Unchecked: RLI, RLD.");
            assertThat(Rig.result(report, Step.OPEN).finding()).contains("It needs Resistance");
            // RLU, pulled and released for the short and for the battery.
            assertThat(volts.board.counters().relayOperations()).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SHORTED, 3.3, VOLT, Take them out of their circuit",
        "SHORTED, 1e9, OHM, If the tips touched",
        "OPEN, 0, OHM, If the tips were apart",
        "LINKED, 1e9, OHM, If the link was in place",
        "BATTERY, 0, VOLT, If it was connected",
        "BATTERY, 9, VOLT, overloads the 5 V scale"
    })
    void aWrongConnectionFailsTheStepUntilItIsTakenAgain(Step step, double level, Unit unit, String advice)
            throws Exception {
        CheckRun run = rig.checker.start();
        rig.board.apply(Signal.constant(level, unit));

        StepResult wrong = run.take(step, Progress.NONE);

        assertThat(wrong.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(wrong.finding()).contains(advice);
        assertThat(Stream.of(Line.RLI, Line.RLU, Line.RLD)).noneMatch(rig.board::level);
        assertThat(rig.follow(run, step).outcome()).isEqualTo(Outcome.PASSED);
        assertThat(run.report().suspects()).isEmpty();
    }

    @Test
    void aRelayThatStaysPulledIsFoundInEitherOrder() throws Exception {
        rig.board.inject(new Fault.Stuck(Line.RLD, true));
        CheckRun run = rig.checker.start();

        rig.follow(run, Step.OPEN);
        assertThat(run.report().unchecked()).contains(Wire.RLD);
        rig.follow(run, Step.SHORTED);

        assertThat(run.report().suspects()).containsExactly(Wire.RLD);
    }

    @Test
    void aWireThatComesOffDuringTheRunStopsTheNextStepBeforeARelayMoves() throws Exception {
        CheckRun run = rig.checker.start();
        rig.follow(run, Step.CHIPS);
        rig.board.inject(new Fault.Stuck(Line.CS_EEPROM, false));

        assertThat(rig.follow(run, Step.SHORTED).outcome()).isEqualTo(Outcome.FAILED);
        assertThat(run.report().suspects()).containsExactly(Wire.CS_EEPROM);
        assertThat(rig.board.counters().relayOperations()).isZero();
    }

    @Test
    void othersAreTurnedAwayUntilTheRunIsClosedAndTheCircuitIsBack() throws Exception {
        rig.meter.read(Scale.VoltageDC5);
        CheckRun run = rig.checker.start();
        rig.follow(run, Step.BATTERY);

        assertThat(rig.meter.read(Scale.VoltageDC5).error().orElseThrow()).contains("reserved for a check");
        assertThatThrownBy(rig.checker::start).hasMessageContaining("reserved for a check");
        assertThatThrownBy(rig.checker::selfTest).hasMessageContaining("reserved for a check");
        run.close();
        run.connect(Step.OPEN, rig.board);

        assertThat(rig.meter.read(Scale.VoltageDC5).value()).hasValueCloseTo(3.3, within(0.005));
        assertThat(run.report().simulated()).isTrue();
    }

    @Test
    void aRunThatIsLeftAloneEnds() throws Exception {
        CheckRun run = rig.checker.start();
        rig.bus.timeline().sleep(Checker.TIME_OUT.plus(Duration.ofSeconds(1)).toNanos());

        assertThat(run.renew()).isFalse();
        assertThatThrownBy(() -> run.take(Step.CHIPS, Progress.NONE))
                .isInstanceOf(ShieldException.class)
                .hasMessageContaining("has ended");
        assertThat(rig.meter.read(Scale.VoltageDC5).status()).isEqualTo(Status.OK);
    }

    @Test
    void closingTheRunEndsAStepAndReleasesTheRelays() throws Exception {
        CheckRun run = rig.checker.start();

        assertThatThrownBy(() -> run.take(Step.BATTERY, (done, total) -> run.close()))
                .hasMessageContaining("has ended");

        assertThat(rig.board.level(Line.RLU)).isFalse();
        assertThat(run.next()).hasValue(Step.CLOCK);
    }

    @Test
    void aSelfTestGivesOtherUsersNoFaultAndMovesNoRelay() throws Exception {
        try (ReadingStream stream = rig.meter.stream(Measurement.of(Scale.VoltageDC5))) {
            stream.next();

            CheckReport report = rig.checker.selfTest();

            assertThat(report.summary()).endsWith("Unchecked: RLI, RLU, RLD.");
            assertThat(stream.next().orElseThrow().value()).hasValueCloseTo(3.3, within(0.005));
            assertThat(rig.board.counters().relayOperations()).isOne();
        }
    }
}
