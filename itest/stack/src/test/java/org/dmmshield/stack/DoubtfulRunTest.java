package org.dmmshield.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dmmshield.api.Scale.Diode;
import static org.dmmshield.api.Scale.Resistance5k;
import static org.dmmshield.api.calibration.Progress.NONE;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dmmshield.api.Scale;
import org.dmmshield.api.Unit;
import org.dmmshield.api.board.Shield;
import org.dmmshield.api.calibration.CalibrationReport;
import org.dmmshield.api.calibration.CalibrationRun;
import org.dmmshield.api.calibration.Point;
import org.dmmshield.api.simulation.Signal;
import org.dmmshield.reference.Digilent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with a slip of the hand, and runs that only look wrong because of the diode's factor. */
class DoubtfulRunTest {
    @TempDir
    Path state;

    private Stack stack;

    private CalibrationRun start(String image, Scale scale) throws Exception {
        stack = new Stack(Shield.named("sim", state), Digilent.image(image));
        return stack.calibrator.start(scale);
    }

    @AfterEach
    void close() {
        stack.close();
    }

    private void zero(CalibrationRun run) throws Exception {
        stack.apply(run.scale().unit() == Unit.OHM ? 0.05 : 0, run.scale());
        run.takeZero(NONE);
    }

    private void take(CalibrationRun run, double applied, double typed) throws Exception {
        stack.apply(applied, run.scale());
        run.take(
                applied > 0 ? Point.POSITIVE : Point.NEGATIVE,
                typed,
                run.scale().unit(),
                NONE);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*DC.*")
    void aSlipOfTwoPercentOnDcIsRefusedHoweverSmallThePoints(Scale scale) throws Exception {
        CalibrationRun run = start("factory-fresh.bin", scale);
        zero(run);
        for (double high : new double[] {0.103, 0.9}) {
            for (double low : new double[] {-0.103, -0.9}) {
                take(run, high * scale.fullScale(), high * scale.fullScale());
                take(run, low * scale.fullScale(), low * scale.fullScale());
                for (double slip : new double[] {0.98, 1.02}) {
                    for (Point wrong : List.of(Point.POSITIVE, Point.NEGATIVE)) {
                        double right = (wrong == Point.POSITIVE ? high : low) * scale.fullScale();
                        run.reference(wrong, slip * right, scale.unit());
                        assertThatThrownBy(run::finish).hasMessageContaining("do not lie on a line");
                        run.reference(wrong, right, scale.unit());
                    }
                }
            }
        }
        take(run, 0.1001 * scale.fullScale(), 0.1001 * scale.fullScale());
        take(run, -0.1001 * scale.fullScale(), -0.1001 * scale.fullScale());

        assertThat(stack.store.gainChanges(Map.of(scale, run.finish().after()))).isEmpty();
    }

    @Test
    void aSlipThatNoOtherPointContradictsShowsInTheGain() throws Exception {
        CalibrationRun run = start("factory-fresh.bin", Resistance5k);
        zero(run);
        take(run, 4700, 4070);

        assertThat(stack.store.gainChanges(Map.of(Resistance5k, run.finish().after())))
                .singleElement()
                .satisfies(change -> assertThat(change.percent()).isCloseTo(-13.4, within(0.05)));
        assertThat(stack.store.save("", NONE).warnings())
                .singleElement()
                .asString()
                .contains("13.4", "% below");
    }

    @Test
    void aBoardWithAThousandfoldDiodeFactorIsCalibratedAndStillGuarded() throws Exception {
        CalibrationRun run = start("large-diode-gain.bin", Diode);
        assertThatThrownBy(() -> take(run, 2.5, 1)).hasMessageContaining("a dispersion of 50 %");
        assertThatThrownBy(() -> run.takeZero(NONE)).hasMessageContaining("too far from the reference");
        stack.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, 2.5, 0.1, Duration.ofSeconds(5)));
        assertThatThrownBy(() -> run.measure(Point.POSITIVE, NONE)).hasMessageContaining("unsteady");

        zero(run);
        take(run, 2.5, 2.5);
        CalibrationReport report = run.finish();

        assertThat(report.errorAsFound()).isLessThan(0.05);
        assertThat(stack.store.save("", NONE).warnings()).isEmpty();
        stack.apply(0.65, Diode);
        assertThat(stack.meter.read(Diode).value()).hasValueCloseTo(0.65, within(0.003));
    }

    /** Digilent's factor, a thousandth of it, the data sheet's, and that of another meter with this chip. */
    @ParameterizedTest
    @ValueSource(doubles = {666e-6, 666e-9, 8.28e-7, 9.26e-7})
    void aBlankBoardIsCalibratedWhicheverDiodeFactorItHas(double voltsPerCount) throws Exception {
        CalibrationRun run = start("blank.bin", Diode);
        stack.board.pinCounts(Math.round(-0.002 / voltsPerCount));
        run.takeZero(NONE);
        stack.board.pinCounts(Math.round(2.698 / voltsPerCount));
        run.take(Point.POSITIVE, 2.7, Unit.VOLT, NONE);
        run.finish();

        stack.board.pinCounts(Math.round(0.648 / voltsPerCount));
        assertThat(stack.meter.read(Diode).value()).hasValueCloseTo(0.65, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, too far from the reference", "0.2, 0.1, unsteady"})
    void aBadZeroOfABlankBoardsDiodeIsRefusedOnceItsFactorIsKnown(double level, double swing, String cause)
            throws Exception {
        CalibrationRun run = start("blank.bin", Diode);
        stack.board.apply(new Signal(Signal.Shape.SINE, Unit.VOLT, level, swing, Duration.ofSeconds(5)));

        assertThatThrownBy(() -> {
                    run.takeZero(NONE);
                    take(run, 2.7, 2.7);
                    run.finish();
                })
                .hasMessageContaining(cause);
        assertThat(stack.store.current().unsaved()).isEmpty();
    }
}
