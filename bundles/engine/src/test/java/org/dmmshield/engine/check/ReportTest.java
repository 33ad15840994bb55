package org.dmmshield.engine.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dmmshield.api.check.Assumption.Agreement.AGREES;
import static org.dmmshield.api.check.Assumption.Agreement.DIFFERS;
import static org.dmmshield.api.check.Assumption.Subject.BROWN_OUT_FLAG;
import static org.dmmshield.api.check.Assumption.Subject.CRYSTAL;
import static org.dmmshield.api.check.Assumption.Subject.DIODE_FACTOR;
import static org.dmmshield.api.check.Assumption.Subject.NOISE;
import static org.dmmshield.api.check.Assumption.Subject.RATE_GAIN;
import static org.dmmshield.api.check.Assumption.Subject.SETTLING;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmmshield.api.MeterFunction;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.Progress;
import org.dmmshield.api.check.Assumption;
import org.dmmshield.api.check.CheckReport;
import org.dmmshield.api.check.CheckRun;
import org.dmmshield.api.check.ClockTrial;
import org.dmmshield.api.check.Step;
import org.dmmshield.api.check.StepResult.Outcome;
import org.dmmshield.api.check.Verdict;
import org.dmmshield.api.simulation.Fault;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the check says of boards whose wires are right. */
class ReportTest {
    @TempDir
    Path state;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSoundBoardPasses(int seed) throws Exception {
        try (Rig rig = new Rig(Shield.named("sim", state), image(seed))) {
            CheckReport report = rig.check();

            assertThat(report.verdict()).as(report.text()).isEqualTo(Verdict.SOUND);
            assertThat(report.suspects()).isEmpty();
            assertThat(report.unchecked()).isEmpty();
            assertThat(report.recommendedHalfPeriod()).hasValue(Shield.MIN_HALF_PERIOD);
            // The simulator's flag survives a reset, which is the less kind guess.
            assertThat(report.assumptions())
                    .hasSize(6)
                    .allSatisfy(each -> assertThat(each.agreement())
                            .as(report.text())
                            .isEqualTo(each.subject() == BROWN_OUT_FLAG ? DIFFERS : AGREES));
            assertThat(rig.board.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rareBitErrorsPassAndAreCounted(int seed) throws Exception {
        try (Rig rig = new Rig(Shield.named("sim", state), image(seed))) {
            rig.board.inject(new Fault.Noise(1e-4));

            CheckReport report = rig.check();

            assertThat(report.verdict()).as(report.text()).isEqualTo(Verdict.SOUND);
            long errors = report.clocks().stream().mapToLong(ClockTrial::errors).sum();
            long bits = report.clocks().stream().mapToLong(ClockTrial::bits).sum();
            assertThat((double) errors / bits).isBetween(1e-5, 3e-4);
            assertThat(Rig.result(report, Step.CLOCK).finding()).contains("an error rate of 0.000");
            assertThat(report.recommendedHalfPeriod()).hasValue(Shield.DEFAULT_HALF_PERIOD);
            assertThat(Rig.assumption(report, CRYSTAL).agreement()).isEqualTo(AGREES);
        }
    }

    @Test
    void frequentBitErrorsFail() throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.inject(new Fault.Noise(1e-2));

            CheckReport report = rig.check();

            assertThat(Rig.result(report, Step.CLOCK).outcome()).isEqualTo(Outcome.FAILED);
            assertThat(rig.board.counters().relayOperations()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100})
    void aSoundBoardPassesAtAnyBusClock(int micros) throws Exception {
        try (Rig rig = new Rig(Shield.named("sim", state).withHalfPeriod(Duration.ofNanos(micros * 1000L)), image(1))) {
            CheckReport report = rig.check();

            assertThat(report.verdict()).as(report.text()).isEqualTo(Verdict.SOUND);
            assertThat(Rig.assumption(report, CRYSTAL).agreement()).isEqualTo(AGREES);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, SOUND, 5", "15, SOUND, 20", "56, FAULTY, 100"})
    void theRecommendedClockKeepsOneStepFromASlowBarrier(int delayMicros, Verdict verdict, int recommendedMicros)
            throws Exception {
        try (Rig rig = new Rig(
                Shield.named("sim", state),
                image(1),
                pins -> new TappedPins(pins, delayMicros * 1000L, new StringBuilder()))) {
            CheckReport report = rig.check();

            assertThat(report.verdict()).as(report.text()).isEqualTo(verdict);
            assertThat(report.recommendedHalfPeriod()).hasValue(Duration.ofNanos(recommendedMicros * 1000L));
            assertThat(rig.meter.read(Scale.VoltageDC5).error().filter(error -> error.contains("Set a slower one")))
                    .matches(error -> error.isPresent() == (verdict == Verdict.FAULTY));
        }
    }

    @Test
    void anotherCrystalDiffersAndIsNoFault() throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.setCrystal(4 / 4.9152);

            CheckReport report = rig.check();

            assertThat(report.verdict()).as(report.text()).isEqualTo(Verdict.SOUND);
            assertThat(Rig.assumption(report, CRYSTAL).agreement()).isEqualTo(DIFFERS);
            assertThat(Rig.assumption(report, CRYSTAL).found()).matches("(3\\.99|4\\.0[01]) MHz");
        }
    }

    @Test
    void aDiodeFactorOfAThousandthDiffers() throws Exception {
        try (Rig rig = new Rig(Shield.named("sim", state), Digilent.image("large-diode-gain.bin"))) {
            Assumption diode = Rig.assumption(rig.checker.selfTest(), DIODE_FACTOR);

            assertThat(diode.agreement()).isEqualTo(DIFFERS);
            assertThat(diode.found()).matches("0\\.\\d+ µV a count.*");
        }
    }

    @Test
    void aBrownOutFlagThatWasClearedAgrees() throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.bus.readRegisters(0x1E, 1);

            assertThat(Rig.assumption(rig.checker.selfTest(), BROWN_OUT_FLAG).agreement())
                    .isEqualTo(AGREES);
        }
    }

    @Test
    void anInputThatWandersShowsInNoiseSettlingAndGain() throws Exception {
        Shield voltsOnly = Shield.named("sim", state).withFunctions(Set.of(MeterFunction.VoltageDC));
        try (Rig rig = new Rig(voltsOnly, image(1));
                CheckRun run = rig.checker.start()) {
            rig.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 0, 0.01, Duration.ofSeconds(3)));
            run.take(Step.SHORTED, Progress.NONE);
            rig.board.apply(new Signal(Signal.Shape.RAMP, Unit.VOLT, 3, 0.5, Duration.ofSeconds(60)));
            run.take(Step.BATTERY, Progress.NONE);

            assertThat(run.report().assumptions())
                    .filteredOn(each -> each.agreement() == DIFFERS)
                    .extracting(Assumption::subject)
                    .as(run.report().text())
                    .contains(NOISE, SETTLING, RATE_GAIN);
        }
    }

    @Test
    void aBlownFuseFailsWithoutBlamingAWire() throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.blowFuse();

            CheckReport report = rig.check();

            assertThat(report.verdict()).isEqualTo(Verdict.FAULTY);
            assertThat(report.suspects()).isEmpty();
            assertThat(Rig.result(report, Step.LINKED).finding()).contains("fuse is blown");
        }
    }

    @Test
    void aStoppedConverterFails() throws Exception {
        try (Rig rig = new Rig(state)) {
            rig.board.stopConverter();

            assertThat(Rig.result(rig.check(), Step.TIMING).finding()).contains("gives no results");
        }
    }

    @Test
    void aBlankEepromFailsButItsWiresAreCleared() throws Exception {
        try (Rig rig = new Rig(Shield.named("sim", state), Digilent.image("blank.bin"))) {
            CheckReport report = rig.check();

            assertThat(report.steps())
                    .filteredOn(result -> result.outcome() != Outcome.PASSED)
                    .singleElement()
                    .satisfies(result -> assertThat(result.step()).isEqualTo(Step.BACKUP));
            assertThat(report.suspects()).isEmpty();
            assertThat(report.unchecked()).isEmpty();
            assertThat(Rig.assumption(report, DIODE_FACTOR).agreement()).isEqualTo(Assumption.Agreement.UNKNOWN);
        }
    }

    @Test
    void aZeroedSerialNumberAndFactoryBlockAreDamageAndNoSilence() throws Exception {
        byte[] image = image(1);
        Arrays.fill(image, 2 * 0x8C, image.length, (byte) 0);
        try (Rig rig = new Rig(Shield.named("sim", state), image)) {
            assertThat(rig.meter.read(Scale.VoltageDC5).error()).isEmpty();
            assertThat(Rig.result(rig.checker.selfTest(), Step.BACKUP).finding())
                    .contains("factory calibration is damaged");
        }
    }

    private static byte[] image(int seed) {
        return SimulatedBoard.newImage("SIM%09d".formatted(seed));
    }
}
