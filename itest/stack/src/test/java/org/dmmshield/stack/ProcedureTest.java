package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.api.Scale.VoltageDC5;
import static org.dmmshield.api.calibration.Progress.NONE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.dmmshield.api.CalibrationSource;
import org.dmmshield.api.Measurement;
import org.dmmshield.api.Reading;
import org.dmmshield.api.ReadingStream;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Status;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationException;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.Coefficients;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.calibration.PointResult;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.reference.Digilent;
import org.dmmshield.simulator.SimulatedBoard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProcedureTest {
    @TempDir
    Path state;

    private Stack stack;

    @BeforeEach
    void start() {
        stack = new Stack(Shield.named("sim", state), Digilent.image("factory-fresh.bin"));
    }

    @AfterEach
    void close() {
        stack.close();
    }

    static List<Digilent.Row> calibrations() {
        return Digilent.table("calibrations.tsv");
    }

    @ParameterizedTest
    @MethodSource("calibrations")
    void givesDigilentsCoefficients(Digilent.Row row) throws Exception {
        Scale scale = Scale.valueOf(row.text("scale"));
        CalibrationRun run = stack.calibrator.start(scale);

        for (Point point : Point.of(scale)) {
            String column = point.name().toLowerCase(Locale.ROOT);
            stack.board.pinCounts(row.integer(column + "_counts"));
            if (point == Point.ZERO) {
                run.takeZero(NONE);
            } else {
                run.take(point, row.number(column + "_reference"), scale.unit(), NONE);
            }
        }
        Coefficients found = run.finish().after();

        float mult = (float) row.number("mult");
        float add = (float) row.number("add");
        assertThat(found.mult()).isCloseTo(mult, within(2 * Math.ulp(mult)));
        assertThat(found.add()).isCloseTo(add, within(2 * Math.ulp(add)));
    }

    @ParameterizedTest
    @EnumSource
    void anUncalibratedBoardReadsRightAfterARunWithPointsInAnyOrder(Scale scale) throws Exception {
        Random random = new Random(scale.index());
        double leads = random.nextDouble(0.5);
        stack.close();
        stack = new Stack(Shield.named("sim", state).withLeadResistance(leads), Digilent.image("blank.bin"));
        List<Point> points = new ArrayList<>(Point.of(scale));
        Collections.shuffle(points, random);
        CalibrationRun run = stack.calibrator.start(scale);
        for (Point point : points) {
            double reference = (point == Point.NEGATIVE ? -1 : 1) * random.nextDouble(0.7, 0.95) * scale.fullScale();
            stack.apply(point != Point.ZERO ? reference : scale.unit() == Unit.OHM ? leads : 0, scale);
            if (point == Point.ZERO) {
                run.takeZero(NONE);
            } else {
                run.measure(point, NONE);
                stack.board.apply(Signal.OPEN);
                run.reference(point, reference, scale.unit());
            }
        }

        CalibrationReport report = run.finish();

        assertThat(report.errorAsFound()).isBetween(0.8, 3.5);
        assertThat(report.errorAsLeft()).isLessThan(0.03);
        for (int i = 0; i < 5; i++) {
            double input = random.nextDouble(0.02, 0.98) * scale.fullScale();
            stack.apply(0, scale);
            stack.meter.read(scale == Scale.Diode ? VoltageDC5 : Scale.Diode);
            stack.apply(input, scale);
            Reading reading = stack.meter.read(scale);
            assertThat(reading.value()).hasValueCloseTo(input, within(scale.fullScale() / 1000));
            assertThat(reading.calibration()).hasValue(CalibrationSource.UNSAVED);
        }
        assertThat(stack.board.counters().eepromWordWrites()).isZero();
    }

    @Test
    void theErrorAsFoundIsWhatTheMeterReadBefore() throws Exception {
        stack.apply(45, Scale.VoltageDC50);
        double before = stack.meter
                .read(Measurement.of(Scale.VoltageDC50).averaging(20))
                .value()
                .orElseThrow();
        CalibrationRun run = stack.calibrator.start(Scale.VoltageDC50);
        run.take(Point.POSITIVE, 45.5, Unit.VOLT, NONE);
        stack.apply(-45, Scale.VoltageDC50);
        run.take(Point.NEGATIVE, -45.5, Unit.VOLT, NONE);
        stack.apply(0, Scale.VoltageDC50);
        run.takeZero(NONE);

        CalibrationReport report = run.finish();

        assertThat(report.rows().get(1).asFound()).isCloseTo(before, within(0.001));
        assertThat(report.errorAsFound()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.9  | POSITIVE | 1    | VOLT   | a dispersion of 80 %
            9    | POSITIVE | 4.9  | VOLT   | overloaded
            4.9  | POSITIVE | -4.9 | VOLT   | wrong sign for the positive point
            4.9  | NEGATIVE | 4.9  | VOLT   | wrong sign for the negative point
            -4.9 | POSITIVE | 4.9  | VOLT   | Swap the leads
            4.9  | POSITIVE | 4.9  | AMPERE | is in A, but VoltageDC5 measures V
            0.1  | POSITIVE | 0.1  | VOLT   | too close to the zero point
            4.9  | POSITIVE | NaN  | VOLT   | not a finite number
            0    | ZERO     | 0    | VOLT   | takes no reference
            """)
    void aBadPointIsRefusedAndLeavesTheRunAsItWas(double input, Point point, double reference, Unit unit, String reason)
            throws Exception {
        CalibrationRun run = stack.calibrator.start(VoltageDC5);
        stack.apply(4.5, VoltageDC5);
        PointResult good = run.take(Point.POSITIVE, 4.5, Unit.VOLT, NONE);
        stack.apply(input, VoltageDC5);

        assertThatThrownBy(() -> run.take(point, reference, unit, NONE))
                .isInstanceOf(CalibrationException.class)
                .hasMessageContaining(reason);

        assertThat(run.accepted()).containsExactly(good);
        assertThatThrownBy(run::finish).hasMessage("Points are missing: zero, negative.");
        assertThat(stack.store.current().unsaved()).isEmpty();
    }

    @Test
    void anUnsteadyInputAndAZeroThatIsNoneAreRefused() throws Exception {
        CalibrationRun run = stack.calibrator.start(VoltageDC5);

        stack.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 4.5, 0.01, Duration.ofSeconds(5)));
        assertThatThrownBy(() -> run.measure(Point.POSITIVE, NONE)).hasMessageContaining("unsteady");
        assertThatThrownBy(() -> run.reference(Point.POSITIVE, 4.5, Unit.VOLT))
                .hasMessageContaining("not been measured");
        stack.apply(2, VoltageDC5);
        assertThatThrownBy(() -> run.takeZero(NONE)).hasMessageContaining("too far from the reference");
    }

    @ParameterizedTest
    @EnumSource(names = {"Resistance5k", "VoltageAC5"})
    void twoPointsWithTheSameInputGiveNoFit(Scale scale) throws Exception {
        CalibrationRun run = stack.calibrator.start(scale);
        stack.apply(0.15 * scale.fullScale(), scale);
        run.takeZero(NONE);
        run.take(Point.POSITIVE, 0.15 * scale.fullScale(), scale.unit(), NONE);

        assertThatThrownBy(run::finish).hasMessageContaining("too close together");
        assertThatThrownBy(() -> run.measure(Point.NEGATIVE, NONE)).hasMessageContaining("has no negative point");
        assertThat(stack.store.current().unsaved()).isEmpty();
    }

    @Test
    void aMistypedReferenceOnDcIsFoundBeforeItIsUsedAndCanBeMended() throws Exception {
        CalibrationRun run = stack.calibrator.start(VoltageDC5);
        run.takeZero(NONE);
        stack.apply(-4.5, VoltageDC5);
        run.take(Point.NEGATIVE, -4.5, Unit.VOLT, NONE);
        stack.apply(4.5, VoltageDC5);
        run.take(Point.POSITIVE, 4.05, Unit.VOLT, NONE);

        assertThatThrownBy(run::finish).hasMessageContaining("do not lie on a line");
        assertThat(stack.store.current().unsaved()).isEmpty();

        run.reference(Point.POSITIVE, 4.5, Unit.VOLT);
        assertThat(run.finish().errorAsLeft()).isLessThan(0.01);
    }

    @Test
    void whileARunOwnsTheMeterOthersGetAFaultThatSaysSo() throws Exception {
        try (ReadingStream stream = stack.meter.stream(Measurement.of(VoltageDC5))) {
            CalibrationRun run = stack.calibrator.start(VoltageDC5);
            run.takeZero(NONE);

            assertThat(stream.next().orElseThrow().error().orElseThrow())
                    .contains("reserved for a calibration of VoltageDC5");
            assertThat(stack.meter.read(Scale.Diode).error().orElseThrow()).contains("reserved");
            assertThat(run.read(Measurement.of(VoltageDC5)).status()).isEqualTo(Status.OK);
            assertThatThrownBy(() -> stack.calibrator.start(Scale.Diode)).hasMessageContaining("reserved");
            run.close();

            assertThat(stack.meter.read(VoltageDC5).status()).isEqualTo(Status.OK);
        }
    }

    @Test
    void anAbandonedRunTimesOutButOneInUseDoesNot() throws Exception {
        CalibrationRun run = stack.calibrator.start(VoltageDC5);
        stack.timeline().sleep(Duration.ofMinutes(9).toNanos());
        run.takeZero(NONE);
        Instant lastUse = stack.timeline().now();

        try (ReadingStream stream = stack.meter.stream(Measurement.of(VoltageDC5))) {
            Reading reading;
            do {
                reading = stream.next().orElseThrow();
            } while (reading.status() == Status.FAULT);

            assertThat(Duration.between(lastUse, reading.time()).toSeconds()).isBetween(599L, 603L);
        }
        assertThatThrownBy(() -> run.takeZero(NONE)).hasMessageContaining("has ended");
    }

    @Test
    void pointsOfOneBoardNeverCalibrateAnother() throws Exception {
        CalibrationRun run = stack.calibrator.start(Scale.Diode);
        stack.apply(0, Scale.Diode);
        run.takeZero(NONE);
        stack.apply(2.5, Scale.Diode);
        run.take(Point.POSITIVE, 2.5, Unit.VOLT, NONE);

        stack.board.swapFor(SimulatedBoard.newImage("SIM000000002"));

        assertThatThrownBy(run::finish).hasMessageContaining("swapped");
    }

    @Test
    void anAverageNeverMixesTwoCalibrations() throws Exception {
        stack.apply(4, VoltageDC5);
        Coefficients old = stack.store.current().coefficients(VoltageDC5);
        try (ReadingStream averages =
                stack.meter.stream(Measurement.of(VoltageDC5).averaging(10))) {
            stack.meter.read(Measurement.of(VoltageDC5).averaging(5));
            stack.store.apply(Map.of(VoltageDC5, new Coefficients((1 + old.mult()) / 2 - 1, old.add() / 2)));

            assertThat(averages.next().orElseThrow().value()).hasValueCloseTo(2.0, within(0.005));
        }
    }
}
